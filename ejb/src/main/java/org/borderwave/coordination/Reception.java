package org.borderwave.coordination;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.borderwave.hcm.HcmFault;
import org.borderwave.hcm.HcmField;
import org.borderwave.hcm.HcmRecord;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** A received file being checked: what is wrong with it, and the steps that would record it. */
final class Reception {
    private static final int MOST_FAULTS = 200;

    private final String fileName;
    private final CaseActor actor;
    private final Country sender;
    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();
    private final List<Runnable> steps = new ArrayList<>();
    private final Set<String> caseReferences = new TreeSet<>();
    private @Nullable ExchangeKind kind;

    Reception(String fileName, CaseActor actor, Country sender) {
        this.fileName = fileName;
        this.actor = actor;
        this.sender = sender;
    }

    void understoodAs(ExchangeKind understood) {
        kind = understood;
    }

    void error(String sentence) {
        errors.add(sentence);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    void faults(List<HcmFault> newErrors, List<HcmFault> newWarnings) {
        newErrors.forEach(fault -> error(fault.sentence()));
        newWarnings.forEach(fault -> warn(fault.sentence()));
    }

    static String at(int number, HcmRecord record, HcmField field, String cause) {
        return new HcmFault(number, field.title(), record.text(field), cause).sentence();
    }

    void change(String sentence) {
        changes.add(sentence);
    }

    void step(Runnable step) {
        steps.add(step);
    }

    void concerns(CoordinationCase found) {
        caseReferences.add(found.reference());
    }

    boolean sound() {
        return errors.isEmpty();
    }

    ExchangePreview preview() {
        List<String> stopping = sound() && changes.isEmpty()
                ? List.of("The file holds nothing that is not recorded already.")
                : capped(errors);
        return new ExchangePreview(kind, sound() ? List.copyOf(changes) : List.of(), capped(warnings), stopping);
    }

    void apply() {
        steps.forEach(Runnable::run);
    }

    /** The sender's word, which is never recorded as signed in the portal. */
    SignOff signOff() {
        return new SignOff(
                Manner.BY_FILE, fileName + ", recorded by " + actor.stamp().actor(), actor.at());
    }

    /** Such as "Ofcom, by the file M_1.txt,". */
    String source() {
        return sender.regulator() + ", by the file " + fileName + ",";
    }

    public CaseActor actor() {
        return actor;
    }

    public Country sender() {
        return sender;
    }

    public Set<String> caseReferences() {
        return caseReferences;
    }

    private static List<String> capped(List<String> sentences) {
        List<String> first = new ArrayList<>(sentences.subList(0, Math.min(sentences.size(), MOST_FAULTS)));
        if (sentences.size() > MOST_FAULTS) {
            first.add("There are " + (sentences.size() - MOST_FAULTS) + " more like these.");
        }
        return first;
    }
}
