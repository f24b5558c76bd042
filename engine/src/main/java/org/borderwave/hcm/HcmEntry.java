package org.borderwave.hcm;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The records of one cell, one for each carrier, as they pass from request to answer, register and deletion.
 *
 * @param notes sentences on whatever was shortened, transliterated, rounded or left out
 */
public record HcmEntry(List<HcmRecord> records, List<String> notes) implements Serializable {
    public HcmEntry {
        records = List.copyOf(records);
        notes = List.copyOf(notes);
    }

    public HcmEntry withStatus(HcmStatus status) {
        return map(record -> record.withStatus(status));
    }

    /** Sets field 2C. */
    public HcmEntry inUseFrom(@Nullable LocalDate date) {
        return map(record -> record.withDate(HcmField.IN_USE, date));
    }

    /** Sets fields 13Y, 2Z and, unless the reason is empty, 13Z. */
    public HcmEntry answered(HcmStatus status, @Nullable LocalDate concluded, String reason) {
        Set<String> allNotes = new LinkedHashSet<>(notes);
        List<HcmRecord> changed = new ArrayList<>();
        for (HcmRecord record : records) {
            HcmRecord answer = record.withStatus(status).withDate(HcmField.CONCLUDED, concluded);
            changed.add(reason.isBlank() ? answer : answer.withReason(reason, allNotes::add));
        }
        return new HcmEntry(changed, List.copyOf(allNotes));
    }

    private HcmEntry map(UnaryOperator<HcmRecord> change) {
        return new HcmEntry(records.stream().map(change).toList(), notes);
    }
}
