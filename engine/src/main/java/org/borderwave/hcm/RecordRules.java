package org.borderwave.hcm;

import static org.borderwave.hcm.HcmField.EMISSION;
import static org.borderwave.hcm.HcmField.FREQUENCY;
import static org.borderwave.hcm.HcmField.POWER;
import static org.borderwave.hcm.HcmField.REFERENCE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.borderwave.antenna.HcmCodes;

/** The rules that span the fields of a record, or the records of a file. */
final class RecordRules {
    private static final List<Map.Entry<HcmField, String>> CODE_LISTS = List.of(
            Map.entry(HcmField.CATEGORY, "1 2 3 4 5 6 7 8"),
            Map.entry(HcmField.STATION_CLASS, "FB FC FL FP FS FW FX ML MO MR MS"),
            Map.entry(HcmField.SERVICE, "CO CP CR CV OT"),
            Map.entry(HcmField.OCCUPATION, "0 1"));

    private final Consumer<HcmFault> errors;
    private final Consumer<HcmFault> warnings;
    private final Map<String, Integer> references = new HashMap<>();
    private HcmRecord record = HcmRecord.BLANK;
    private int number;

    RecordRules(Consumer<HcmFault> errors, Consumer<HcmFault> warnings) {
        this.errors = errors;
        this.warnings = warnings;
    }

    void check(int recordNumber, HcmRecord next) {
        number = recordNumber;
        record = next;
        needs(FREQUENCY, HcmField.FREQUENCY_UNIT, "Give the frequency's unit: K, M or G.");
        needs(HcmField.RECEIVE_FREQUENCY, HcmField.RECEIVE_UNIT, "Give the frequency's unit: K, M or G.");
        needs(POWER, HcmField.POWER_KIND, "Say whether the power is e.r.p. (E) or e.i.r.p. (I).");
        if (!has(FREQUENCY) && !has(HcmField.RECEIVE_FREQUENCY)) {
            warn(FREQUENCY, "The record has neither a transmit nor a receive frequency.");
        } else if (!has(FREQUENCY) && has(POWER)) {
            warn(POWER, "A power is given without a transmit frequency.");
        }
        for (Map.Entry<HcmField, String> list : CODE_LISTS) {
            String code = record.text(list.getKey());
            if (!code.isEmpty() && !(" " + list.getValue() + " ").contains(" " + code + " ")) {
                warn(list.getKey(), "This is not one of " + list.getValue().replace(" ", ", ") + ".");
            }
        }
        if (has(EMISSION) && !Designator.isWellFormed(record.text(EMISSION))) {
            Double megahertz = Designator.bandwidthMhz(record.text(EMISSION));
            warn(
                    EMISSION,
                    "This is not a designator such as 10M0G7W."
                            + (megahertz == null
                                    ? ""
                                    : " Its bandwidth is read as " + Picture.plain(megahertz) + " MHz."));
        }
        checkPattern(HcmField.HORIZONTAL_PATTERN, HcmField.AZIMUTH);
        checkPattern(HcmField.VERTICAL_PATTERN, HcmField.ELEVATION);
        if (!has(HcmField.STATUS)) {
            warn(HcmField.STATUS, "The record has no status.");
        }
        checkReference();
    }

    private void checkPattern(HcmField pattern, HcmField direction) {
        if (has(pattern)) {
            HcmCodes.fault(record.text(pattern)).ifPresent(cause -> warn(pattern, cause));
            if (!has(direction) && !record.text(pattern).contains("ND")) {
                warn(direction, "This is blank, although " + pattern.code() + " gives a directional pattern.");
            }
        }
    }

    private void checkReference() {
        if (record.reference().isEmpty()) {
            warn(REFERENCE, "The record needs a reference such as IRL260000170111.");
            return;
        }
        Integer first = references.putIfAbsent(record.text(REFERENCE), number);
        if (first != null) {
            warn(REFERENCE, "Record " + first + " has the same reference.");
        }
    }

    private void needs(HcmField given, HcmField needed, String cause) {
        if (has(given) && !has(needed)) {
            errors.accept(HcmFault.at(number, record, needed, cause));
        }
    }

    private boolean has(HcmField field) {
        return !record.text(field).isEmpty();
    }

    private void warn(HcmField field, String cause) {
        warnings.accept(HcmFault.at(number, record, field, cause));
    }
}
