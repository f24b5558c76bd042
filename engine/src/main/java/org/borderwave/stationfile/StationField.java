package org.borderwave.stationfile;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a column of a station file can mean. Any of them can instead be given one value for the whole file. */
public enum StationField {
    NAME("name", "Station name"),
    SECTOR("sector", "Sector"),
    COUNTRY("country", "Country"),
    LATITUDE("latitude", "Latitude"),
    LONGITUDE("longitude", "Longitude"),
    COORDINATES("coordinates", "Latitude and longitude together"),
    EAST("east", "East"),
    NORTH("north", "North"),
    GRID("grid", "Grid of East and North"),
    GRID_REFERENCE("grid_reference", "Lettered grid reference"),
    GROUND("ground_m", "Ground height above sea level"),
    HEIGHT("height_m", "Antenna height above ground"),
    FREQUENCY("frequency_mhz", "Centre frequency"),
    EARFCN("earfcn", "Channel number (EARFCN)"),
    BANDWIDTH("bandwidth_mhz", "Channel bandwidth"),
    POWER("eirp_dbm", "Radiated power"),
    POWER_UNIT("power_unit", "Unit of the power"),
    AZIMUTH("azimuth_deg", "Azimuth"),
    BEAMWIDTH("beamwidth_deg", "Horizontal beamwidth"),
    TILT("tilt_deg", "Downtilt"),
    MECHANICAL_TILT("mechanical_tilt_deg", "Mechanical downtilt"),
    ELECTRICAL_TILT("electrical_tilt_deg", "Electrical downtilt"),
    VERTICAL_BEAMWIDTH("vertical_beamwidth_deg", "Vertical beamwidth"),
    TECHNOLOGY("technology", "Technology"),
    DUPLEX("duplex", "Duplex mode"),
    PCI("pci", "PCI"),
    SYNC_FREQUENCY("sync_frequency_mhz", "NR synchronisation signal's frequency"),
    ANTENNA_REFERENCE("antenna_reference", "Antenna manufacturer's reference"),
    POLARISATION("polarisation", "Polarisation"),
    MODULATION("modulation", "Modulation"),
    HCM_HORIZONTAL("hcm_horizontal", "HCM horizontal pattern code"),
    HCM_VERTICAL("hcm_vertical", "HCM vertical pattern code"),
    PATTERN("pattern", "Pattern in the antenna library"),
    DECIMAL_MARK("decimal_mark", "Decimal mark");

    private final String heading;
    private final String label;

    StationField(String heading, String label) {
        this.heading = heading;
        this.label = label;
    }

    /** The field with this {@link #key()} or heading, in any letter case. */
    public static Optional<StationField> named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
        return Arrays.stream(values())
                .filter(field -> field.key().equals(wanted) || field.heading.equals(wanted))
                .findFirst();
    }

    /** The name by which a command line refers to the field. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its heading in Borderwave's own files. */
    public String heading() {
        return heading;
    }

    public String label() {
        return label;
    }

    boolean isFreeText() {
        return this == NAME || this == SECTOR || this == ANTENNA_REFERENCE || this == MODULATION;
    }

    /** False for what can only be said of a whole file, and so belongs in no list of meanings for a column. */
    public boolean canBeColumn() {
        return this != DECIMAL_MARK;
    }
}
