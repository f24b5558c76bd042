package org.borderwave.hcm;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One matching of a file of answers to a request. */
final class AnswerMatching {
    private record Reply(int number, HcmRecord record, HcmRecord asked, HcmStatus status) {}

    private final Map<HcmReference, HcmRecord> sent = new HashMap<>();
    private final Map<HcmReference, Integer> seen = new HashMap<>();
    private final Map<HcmReference, List<Reply>> byCell = new LinkedHashMap<>();
    private final List<HcmFault> errors = new ArrayList<>();
    private final List<HcmFault> warnings = new ArrayList<>();

    AnswerMatching(List<HcmRecord> records) {
        records.forEach(record -> record.reference().ifPresent(reference -> sent.put(reference, record)));
    }

    HcmAnswers match(HcmFile file) {
        HcmContents contents = file.header().contents();
        if (contents != null && contents != HcmContents.ANSWER) {
            warnings.add(new HcmFault(0, "contents code", contents.code(), "A file of answers has the code A."));
        }
        if (file.records().isEmpty()) {
            errors.add(new HcmFault(0, "", "", "No records follow the header."));
        }
        for (int i = 0; i < file.records().size(); i++) {
            take(i + 1, file.records().get(i));
        }
        List<HcmAnswer> answers = new ArrayList<>();
        byCell.forEach((reference, replies) -> answers.add(answer(reference, replies)));
        errors.sort(Comparator.comparingInt(HcmFault::record));
        return new HcmAnswers(errors.isEmpty() ? answers : List.of(), errors, warnings);
    }

    private void take(int number, HcmRecord record) {
        HcmReference reference = record.reference().orElse(null);
        HcmRecord asked = reference == null ? null : sent.get(reference);
        if (reference == null || asked == null) {
            errors.add(HcmFault.at(number, record, HcmField.REFERENCE, "No request has this reference."));
            return;
        }
        Integer earlier = seen.putIfAbsent(reference, number);
        if (earlier != null) {
            errors.add(HcmFault.at(number, record, HcmField.REFERENCE, "Record " + earlier + " answers this already."));
            return;
        }
        for (HcmField field : record.technicalDifferences(asked)) {
            String was = asked.text(field).isEmpty() ? "a blank" : "“" + asked.text(field) + "”";
            errors.add(HcmFault.at(
                    number, record, field, "The request had " + was + ". An answer must repeat what was asked."));
        }
        record.status()
                .filter(HcmStatus::isAnswer)
                .ifPresentOrElse(
                        status -> byCell.computeIfAbsent(reference.cell(), key -> new ArrayList<>())
                                .add(new Reply(number, record, asked, status)),
                        () -> errors.add(HcmFault.at(
                                number, record, HcmField.STATUS, "An answer is one of C, D, E, F, G, H, Z.")));
    }

    private HcmAnswer answer(HcmReference cell, List<Reply> replies) {
        Reply first = replies.get(0);
        for (int place = 1; place <= cell.associated(); place++) {
            if (!seen.containsKey(cell.at(place))) {
                String cause = "The cell's carrier " + cell.at(place).compact() + " has no answer.";
                errors.add(HcmFault.at(first.number(), first.record(), HcmField.REFERENCE, cause));
            }
        }
        Set<String> reasons = new LinkedHashSet<>();
        for (Reply reply : replies) {
            if (reply.status() != first.status()) {
                String cause = "Record " + first.number() + ", a carrier of the same cell, has " + first.status()
                        + ". A cell takes one answer.";
                errors.add(HcmFault.at(reply.number(), reply.record(), HcmField.STATUS, cause));
            }
            reasons.add(reason(reply));
        }
        reasons.remove("");
        if (reasons.isEmpty() && first.status().needsReason()) {
            String cause = "The answer " + first.status() + " comes with no reason.";
            warnings.add(HcmFault.at(first.number(), first.record(), HcmField.REMARKS, cause));
        }
        LocalDate concluded = replies.stream()
                .map(reply -> reply.record().date(HcmField.CONCLUDED))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new HcmAnswer(cell, first.status(), String.join(" / ", reasons), concluded);
    }

    /** What the sender added to the remarks, or wrote in their place. */
    private static String reason(Reply reply) {
        String asked = reply.asked().text(HcmField.REMARKS);
        String given = reply.record().text(HcmField.REMARKS);
        return given.startsWith(asked)
                ? given.substring(asked.length()).replaceFirst("^[ ;,.:/]+", "")
                : reply.record().reason();
    }
}
