package org.borderwave.hcm;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Site;
import org.borderwave.territory.Geodesy;
import org.jspecify.annotations.Nullable;

/** Turns sound cells into records. It remembers the antennas it has coded, so use one for each file, on one thread. */
public final class HcmEncoder {
    // MoU 1.5.
    private static final FrequencyRange DOWNLINK = new FrequencyRange(791, 821);
    private static final FrequencyRange UPLINK = new FrequencyRange(832, 862);
    private static final BigDecimal DUPLEX_SPACING_MHZ = BigDecimal.valueOf(41);

    /** A base station of a public mobile network, always on the air, on a frequency that needs coordination. */
    private static final HcmRecord BASE_STATION = HcmRecord.BLANK
            .with(HcmField.FREQUENCY_UNIT, "M")
            .with(HcmField.CATEGORY, "2")
            .with(HcmField.STATION_CLASS, "FB")
            .with(HcmField.SERVICE, "CP")
            .with(HcmField.USE, "L")
            .with(HcmField.OCCUPATION, "1")
            .with(HcmField.RADIUS, "0")
            .with(HcmField.POWER_KIND, "I")
            .withStatus(HcmStatus.B);

    private final AntennaCoder antennas = new AntennaCoder();
    private final Set<String> notes = new LinkedHashSet<>();

    /** The cell as a request (status B). The reference must count as many associated records as it has carriers. */
    public HcmEntry request(Cell cell, HcmReference reference, @Nullable LocalDate requested) {
        if (reference.associated() != cell.carriers().size()) {
            throw new IllegalArgumentException(
                    reference + " is not the reference of " + cell.carriers().size() + " carriers.");
        }
        notes.clear();
        HcmRecord shared = withAntenna(ofSite(cell.site()), cell.antenna()).withDate(HcmField.REQUESTED, requested);
        List<HcmRecord> records = new ArrayList<>();
        for (Carrier carrier : cell.carriers()) {
            records.add(withCarrier(shared, carrier)
                    .with(HcmField.REMARKS, Remarks.echo(cell, carrier, notes::add))
                    .with(HcmField.REFERENCE, reference.at(records.size() + 1).toString()));
        }
        return new HcmEntry(records, List.copyOf(notes));
    }

    private HcmRecord ofSite(Site site) {
        String name = Ascii.name(site.name(), HcmField.NAME.width());
        Remarks.noteChange("name", site.name(), name, notes::add);
        String coordinates = Coordinates.format(site.position());
        long movedM = Math.round(1000 * Geodesy.distanceKm(site.position(), Coordinates.parse(coordinates)));
        if (movedM > 0) {
            notes.add("The position is rounded to whole seconds, which moves it " + movedM + " m.");
        }
        return BASE_STATION
                .with(HcmField.NAME, name)
                .with(HcmField.COUNTRY, site.country().ituSymbol())
                .with(HcmField.COORDINATES, coordinates)
                .with(HcmField.GROUND, rounded("ground height", site.groundM(), 0, " m"));
    }

    private HcmRecord withAntenna(HcmRecord record, Antenna antenna) {
        AntennaCoder.Coded coded = antennas.code(antenna);
        HcmCodes codes = coded.codes();
        Double tilt = coded.tiltDeg();
        if (antenna.pattern() instanceof MeasuredPattern measured) {
            notes.add("The pattern “" + measured.name() + "” is written as the codes that cover it, "
                    + codes.horizontal() + " and " + codes.vertical()
                    + (tilt == null ? "." : ", with a downtilt of " + Picture.plain(tilt) + "°."));
        } else {
            rounded("tilt", antenna.tiltDeg(), 1, "°");
            if (!(antenna.pattern() instanceof HcmCodes)
                    && !(codes.horizontal() + codes.vertical()).equals(HcmCodes.NON_DIRECTIONAL.repeat(2))) {
                notes.add("The beamwidths are written as " + codes.horizontal() + " and " + codes.vertical() + ".");
            }
        }
        String azimuth = rounded("azimuth", antenna.azimuthDeg(), 1, "°");
        return record.with(HcmField.AZIMUTH, azimuth.equals("360.0") ? "0" : azimuth)
                .with(HcmField.ELEVATION, tilt == null ? "" : Picture.plain(-tilt))
                .with(HcmField.POLARISATION, antenna.polarisation().name())
                .with(HcmField.HEIGHT, rounded("antenna height", antenna.heightM(), 0, " m"))
                .with(HcmField.HORIZONTAL_PATTERN, codes.horizontal())
                .with(HcmField.VERTICAL_PATTERN, codes.vertical());
    }

    private HcmRecord withCarrier(HcmRecord record, Carrier carrier) {
        var centreMhz = new BigDecimal(rounded("frequency", carrier.centreMhz(), 5, " MHz"));
        String designator = Designator.of(carrier.bandwidthMhz());
        double bandwidthMhz = Objects.requireNonNull(Designator.bandwidthMhz(designator));
        noteRounding("bandwidth", carrier.bandwidthMhz(), bandwidthMhz, " MHz");
        // Upward, so that the file never claims less power than is radiated.
        var dbm = BigDecimal.valueOf(carrier.eirpDbm() - 1e-9).setScale(1, RoundingMode.CEILING);
        noteRounding("power", carrier.eirpDbm(), dbm.doubleValue(), " dBm");
        BigDecimal receiveMhz = receiveMhz(carrier, centreMhz);
        return record.with(HcmField.FREQUENCY, centreMhz.toPlainString())
                .with(HcmField.EMISSION, designator)
                .with(HcmField.POWER, dbm.subtract(BigDecimal.valueOf(30)).toPlainString())
                .with(HcmField.RECEIVE_FREQUENCY, receiveMhz == null ? "" : receiveMhz.toPlainString())
                .with(HcmField.RECEIVE_UNIT, receiveMhz == null ? "" : "M");
    }

    private static @Nullable BigDecimal receiveMhz(Carrier carrier, BigDecimal centreMhz) {
        if (carrier.duplex() == Duplex.TDD) {
            return centreMhz;
        }
        if (DOWNLINK.contains(carrier.range())) {
            return centreMhz.add(DUPLEX_SPACING_MHZ);
        }
        return UPLINK.contains(carrier.range()) ? centreMhz.subtract(DUPLEX_SPACING_MHZ) : null;
    }

    private String rounded(String what, @Nullable Double value, int decimals, String unit) {
        if (value == null) {
            return "";
        }
        BigDecimal written = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        noteRounding(what, value, written.doubleValue(), unit);
        return written.toPlainString();
    }

    private void noteRounding(String what, double given, double written, String unit) {
        if (Math.abs(given - written) > 1e-7) {
            String shown = Picture.plain(Math.rint(given * 1e7) / 1e7);
            notes.add(String.format(
                    Locale.ROOT,
                    "The %s of %s%s is rounded to %s%s.",
                    what,
                    shown,
                    unit,
                    Picture.plain(written),
                    unit));
        }
    }
}
