package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.borderwave.hcm.HcmAnswer;
import org.borderwave.hcm.HcmAnswers;
import org.borderwave.hcm.HcmFile;
import org.borderwave.hcm.HcmStatus;
import org.borderwave.text.Formats;

/** The other regulator's answers, to one case or to several. */
@ApplicationScoped
class IncomingAnswers {
    @Inject
    private KnownCells knownCells;

    @Inject
    private Decisions decisions;

    /** Cells that one step can answer. */
    private record Batch(CoordinationCase found, HcmStatus status, String reason, boolean isFinal) {}

    void plan(HcmFile file, Reception reception) {
        KnownCells.Index index = knownCells.lock(file, reception.sender().neighbour());
        HcmAnswers matched = HcmAnswers.match(
                file,
                index.byKey().values().stream()
                        .flatMap(known -> known.item().entry().records().stream())
                        .toList());
        reception.faults(matched.errors(), matched.warnings());
        Map<Batch, List<CaseItem>> batches = new LinkedHashMap<>();
        for (HcmAnswer answer : matched.answers()) {
            KnownCells.Known known =
                    Objects.requireNonNull(index.byKey().get(ExchangeRepository.key(answer.reference())));
            CaseItem item = known.item();
            if (applies(answer, known, reception)) {
                String reason = answer.reason().isEmpty() && answer.status().needsReason()
                        ? "The file gives no reason."
                        : answer.reason();
                batches.computeIfAbsent(
                                new Batch(item.parent(), answer.status(), reason, !item.open()),
                                key -> new ArrayList<>())
                        .add(item);
                reception.change(item.title() + " (" + item.reference() + "): "
                        + answer.status().label() + " ("
                        + answer.status() + ")" + (item.open() ? "" : ", in place of the provisional agreement")
                        + (reason.isEmpty() ? "." : ". " + reason));
            }
        }
        batches.forEach((batch, items) -> {
            var answer = new Answer(batch.status(), batch.reason(), reception.signOff());
            reception.concerns(batch.found());
            reception.step(
                    batch.isFinal()
                            ? () -> decisions.answerFinally(batch.found(), items, answer, reception.actor())
                            : () -> decisions.answer(batch.found(), items, answer, reception.actor()));
        });
    }

    private static boolean applies(HcmAnswer answer, KnownCells.Known known, Reception reception) {
        CaseItem item = known.item();
        CoordinationCase found = item.parent();
        String which = answer.reference().compact() + ", " + item.title() + ": ";
        LocalDate concluded = answer.concluded();
        LocalDate sentOn = Formats.dayOf(Objects.requireNonNull(found.sent()).at());
        if (concluded != null && concluded.isBefore(sentOn) && found.origin() != CaseOrigin.EARLIER) {
            reception.error(
                    which + "The answer is dated " + Formats.date(concluded) + ", before this request was sent.");
        } else if (item.open() && found.consentDeemed(reception.actor().day())) {
            reception.error(which + "The reminder has run out, so consent is deemed.");
        } else if (item.open()) {
            return true;
        } else if (item.answer() == answer.status()) {
            reception.warn(which + "It has this answer already.");
        } else if (item.answer() == HcmStatus.D && known.entry() != null) {
            return true;
        } else if (item.answer() == null) {
            reception.warn(which + "Its request was withdrawn or has lapsed, so the answer is left out.");
        } else {
            reception.error(which + "It has the answer " + item.answer() + " already, which a file cannot change.");
        }
        return false;
    }
}
