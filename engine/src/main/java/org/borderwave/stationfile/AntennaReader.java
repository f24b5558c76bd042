package org.borderwave.stationfile;

import static org.borderwave.stationfile.StationField.ANTENNA_REFERENCE;
import static org.borderwave.stationfile.StationField.AZIMUTH;
import static org.borderwave.stationfile.StationField.BEAMWIDTH;
import static org.borderwave.stationfile.StationField.ELECTRICAL_TILT;
import static org.borderwave.stationfile.StationField.HCM_HORIZONTAL;
import static org.borderwave.stationfile.StationField.HCM_VERTICAL;
import static org.borderwave.stationfile.StationField.HEIGHT;
import static org.borderwave.stationfile.StationField.MECHANICAL_TILT;
import static org.borderwave.stationfile.StationField.PATTERN;
import static org.borderwave.stationfile.StationField.POLARISATION;
import static org.borderwave.stationfile.StationField.TILT;
import static org.borderwave.stationfile.StationField.VERTICAL_BEAMWIDTH;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.station.Antenna;
import org.borderwave.station.Polarisation;
import org.jspecify.annotations.Nullable;

/** The antenna of a row. A library pattern outranks HCM codes, which outrank beamwidths. */
final class AntennaReader {
    private static final String UNKNOWN_PATTERN = "The antenna library has no pattern of this name.";

    private static final String NO_PATTERN_CODE = "000ND00";
    private static final Pattern OMNI = Pattern.compile("(?i)omni(-? ?directional)?|nd");
    private static final Pattern CROSS_POLAR = Pattern.compile("(±|\\+/?-) ?45 ?°?|\\+45°? ?/ ?-45°?");

    private final Function<String, Optional<MeasuredPattern>> library;
    private final Map<String, Optional<MeasuredPattern>> patterns = new HashMap<>();

    AntennaReader(Function<String, Optional<MeasuredPattern>> library) {
        this.library = library;
    }

    Antenna read(RowValues row) {
        row.require(HEIGHT);
        double heightM = Objects.requireNonNullElse(row.quantity(HEIGHT, Dimension.LENGTH), 20.0);
        Double azimuthDeg = isOmni(row, AZIMUTH) ? null : row.quantity(AZIMUTH, Dimension.ANGLE);
        AntennaPattern pattern = pattern(row);
        return new Antenna(
                heightM,
                azimuthDeg,
                tiltDeg(row, pattern instanceof MeasuredPattern),
                pattern,
                Objects.requireNonNullElse(row.parse(ANTENNA_REFERENCE, text -> text), ""),
                Objects.requireNonNullElse(row.parse(POLARISATION, AntennaReader::polarisation), Polarisation.M));
    }

    private AntennaPattern pattern(RowValues row) {
        MeasuredPattern measured = row.parse(
                PATTERN,
                name -> patterns.computeIfAbsent(name, library)
                        .orElseThrow(() -> new IllegalArgumentException(UNKNOWN_PATTERN)));
        if (measured != null) {
            return measured;
        }
        if (row.has(HCM_HORIZONTAL) || row.has(HCM_VERTICAL)) {
            return new HcmCodes(code(row, HCM_HORIZONTAL), code(row, HCM_VERTICAL));
        }
        return new Beamwidths(
                isOmni(row, BEAMWIDTH) ? Double.valueOf(360) : row.quantity(BEAMWIDTH, Dimension.ANGLE),
                row.quantity(VERTICAL_BEAMWIDTH, Dimension.ANGLE));
    }

    private static @Nullable Double tiltDeg(RowValues row, boolean measuredPattern) {
        Double total = row.quantity(TILT, Dimension.ANGLE);
        Double mechanical = row.quantity(MECHANICAL_TILT, Dimension.ANGLE);
        Double electrical = row.quantity(ELECTRICAL_TILT, Dimension.ANGLE);
        if (total != null && electrical != null && mechanical == null) {
            row.fault(
                    TILT,
                    "Beside an electrical tilt this could be the mechanical tilt or the total."
                            + " Map the column to the mechanical tilt, or leave the electrical tilt out.");
        }
        Double sum = mechanical == null ? electrical : mechanical;
        if (mechanical != null && electrical != null) {
            sum = BigDecimal.valueOf(mechanical)
                    .add(BigDecimal.valueOf(electrical))
                    .doubleValue();
            if (total != null && Math.abs(total - sum) > 0.051) {
                row.fault(TILT, "The mechanical and electrical tilts add up to " + sum + "°, not to this.");
            }
        }
        if (measuredPattern) {
            // A measured pattern already holds its electrical tilt.
            return mechanical != null ? mechanical : total;
        }
        return total != null ? total : sum;
    }

    private static boolean isOmni(RowValues row, StationField field) {
        return OMNI.matcher(row.text(field)).matches();
    }

    private static String code(RowValues row, StationField field) {
        return Objects.requireNonNullElse(row.parse(field, text -> text.toUpperCase(Locale.ROOT)), NO_PATTERN_CODE);
    }

    private static Polarisation polarisation(String text) {
        return CROSS_POLAR.matcher(text).matches() ? Polarisation.M : Spellings.POLARISATION.parse(text);
    }
}
