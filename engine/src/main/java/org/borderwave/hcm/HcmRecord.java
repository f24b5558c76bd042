package org.borderwave.hcm;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/**
 * One data record, held as the 219 characters that go into a file. An answer can so repeat a request unchanged, with
 * the fields for which Borderwave has no use.
 */
public record HcmRecord(String line) implements Serializable {
    public static final int LENGTH = 219;

    static final HcmRecord BLANK = new HcmRecord(" ".repeat(LENGTH));

    /** For a line that {@link #line()} gave. Anyone else's goes through {@link HcmReader}. */
    public HcmRecord {
        if (line.length() != LENGTH || !Ascii.isPrintable(line)) {
            throw new IllegalArgumentException("A record is 219 printable ASCII characters.");
        }
    }

    /** Trimmed; empty when the field is blank. */
    public String text(HcmField field) {
        return field.in(line).strip();
    }

    public @Nullable Double number(HcmField field) {
        return text(field).isEmpty() ? null : Double.valueOf(text(field));
    }

    public @Nullable LocalDate date(HcmField field) {
        return text(field).isEmpty() ? null : Picture.date(text(field));
    }

    public @Nullable Position position() {
        String text = text(HcmField.COORDINATES);
        return text.isEmpty() ? null : Coordinates.parse(text);
    }

    public @Nullable Double transmitMhz() {
        return megahertz(HcmField.FREQUENCY, HcmField.FREQUENCY_UNIT);
    }

    public @Nullable Double receiveMhz() {
        return megahertz(HcmField.RECEIVE_FREQUENCY, HcmField.RECEIVE_UNIT);
    }

    public Optional<HcmStatus> status() {
        return HcmStatus.of(text(HcmField.STATUS));
    }

    /** Empty when 13X is blank or malformed. */
    public Optional<HcmReference> reference() {
        return HcmReference.parse(text(HcmField.REFERENCE));
    }

    /** The remarks without the parameters that Borderwave echoes there. */
    public String reason() {
        return Remarks.parse(text(HcmField.REMARKS)).reason();
    }

    /** Throws IllegalArgumentException for a value that the field cannot hold. */
    public HcmRecord with(HcmField field, String value) {
        var changed = new StringBuilder(line);
        field.put(changed, Ascii.of(value));
        return new HcmRecord(changed.toString());
    }

    public HcmRecord withDate(HcmField field, @Nullable LocalDate date) {
        return with(field, date == null ? "" : Picture.DAY_MONTH_YEAR.format(date));
    }

    public HcmRecord withStatus(HcmStatus status) {
        return with(HcmField.STATUS, status.name());
    }

    /** Puts a reason or conditions into 13Z, after the echoed parameters or, for lack of room, in their place. */
    public HcmRecord withReason(String reason, Consumer<String> notes) {
        return with(HcmField.REMARKS, Remarks.withReason(text(HcmField.REMARKS), reason, notes));
    }

    /** The fields that describe the emission and its place, and that differ from the other record's. */
    public List<HcmField> technicalDifferences(HcmRecord other) {
        List<HcmField> differing = new ArrayList<>();
        if (!Objects.equals(transmitMhz(), other.transmitMhz())) {
            differing.add(HcmField.FREQUENCY);
        }
        for (HcmField field : List.of(
                HcmField.COUNTRY,
                HcmField.COORDINATES,
                HcmField.GROUND,
                HcmField.EMISSION,
                HcmField.POWER,
                HcmField.POWER_KIND,
                HcmField.AZIMUTH,
                HcmField.ELEVATION,
                HcmField.POLARISATION,
                HcmField.HEIGHT,
                HcmField.HORIZONTAL_PATTERN,
                HcmField.VERTICAL_PATTERN)) {
            if (!essence(field).equals(other.essence(field))) {
                differing.add(field);
            }
        }
        return differing;
    }

    private String essence(HcmField field) {
        String text = text(field);
        return switch (field) {
            case EMISSION -> String.valueOf(Designator.bandwidthMhz(text));
            case HORIZONTAL_PATTERN, VERTICAL_PATTERN -> text.contains("ND") ? "" : text;
            default -> text;
        };
    }

    private @Nullable Double megahertz(HcmField value, HcmField unit) {
        if (text(value).isEmpty() || text(unit).isEmpty()) {
            return null;
        }
        int power = 3 * "KMG".indexOf(text(unit)) - 3;
        return new BigDecimal(text(value)).scaleByPowerOfTen(power).doubleValue();
    }
}
