package org.borderwave.hcm;

import static org.borderwave.hcm.Picture.number;
import static org.borderwave.hcm.Picture.oneOf;

/** The fields of a data record. Positions count from 1. */
@SuppressWarnings("ImmutableEnumChecker") // Pictures hold no state.
public enum HcmField {
    FREQUENCY("1A", "transmit frequency", 1, 11, number(5, 0, 99999.99999)),
    FREQUENCY_UNIT("1AU", "unit of the transmit frequency", 12, 1, oneOf("K M G")),
    CATEGORY("1Z", "frequency category", 13, 1, Picture.CODE),
    STATION_CLASS("6A", "class of station", 14, 2, Picture.CODE),
    SERVICE("6B", "nature of service", 16, 2, Picture.CODE),
    USE("6Z", "category of use", 18, 2, Picture.CODE),
    OCCUPATION("10Z", "channel occupation", 20, 1, Picture.CODE),
    IN_USE("2C", "date of bringing into use", 21, 8, Picture.DATE),
    NAME("4A", "station name", 29, 20, Picture.TEXT),
    COUNTRY("4B", "country", 49, 3, Picture.COUNTRY),
    COORDINATES("4C", "coordinates", 52, 15, Picture.COORDINATES),
    RADIUS("4D", "operating radius", 67, 5, number(0, 0, 99999)),
    GROUND("4Z", "site height", 72, 4, number(0, -999, 9999)),
    EMISSION("7A", "emission designator", 76, 9, Picture.CODE),
    POWER("8B1", "radiated power", 85, 6, number(1, -999.9, 999.9)),
    POWER_KIND("8B2", "kind of radiated power", 91, 1, oneOf("E I")),
    AZIMUTH("9A", "azimuth", 92, 5, number(1, 0, 360)),
    ELEVATION("9B", "elevation", 97, 5, number(1, -90, 90)),
    POLARISATION("9D", "polarisation", 102, 2, oneOf("H V SR SL CR CL D M")),
    GAIN("9G", "antenna gain", 104, 4, number(1, -9.9, 99.9)),
    HEIGHT("9Y", "antenna height", 108, 4, number(0, -999, 9999)),
    HORIZONTAL_PATTERN("9XH", "horizontal pattern", 112, 7, Picture.CODE),
    VERTICAL_PATTERN("9XV", "vertical pattern", 119, 7, Picture.CODE),
    RECEIVE_FREQUENCY("1Y", "receive frequency", 126, 11, number(5, 0, 99999.99999)),
    RECEIVE_UNIT("1YU", "unit of the receive frequency", 137, 1, oneOf("K M G")),
    REMARKS("13Z", "remarks", 138, 50, Picture.TEXT),
    STATUS("13Y", "coordination status", 188, 1, oneOf("A B C D E F G H M P R W Z")),
    REQUESTED("2W", "date of the request", 189, 8, Picture.DATE),
    CONCLUDED("2Z", "date of conclusion", 197, 8, Picture.DATE),
    REFERENCE("13X", "coordination reference", 205, 15, Picture.REFERENCE);

    private final String code;
    private final String label;
    private final int start;
    private final int width;
    private final Picture picture;

    HcmField(String code, String label, int position, int width, Picture picture) {
        this.code = code;
        this.label = label;
        this.start = position - 1;
        this.width = width;
        this.picture = picture;
    }

    public String code() {
        return code;
    }

    /** As in "8B1 (radiated power)". */
    public String title() {
        return code + " (" + label + ")";
    }

    public int width() {
        return width;
    }

    String in(String line) {
        return line.substring(start, start + width);
    }

    /** Writes a trimmed ASCII value in its exact form. */
    void put(StringBuilder line, String value) {
        line.replace(start, start + width, value.isEmpty() ? " ".repeat(width) : picture.exact(value, width));
    }
}
