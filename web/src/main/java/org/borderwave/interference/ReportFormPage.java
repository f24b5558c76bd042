package org.borderwave.interference;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.borderwave.page.FormState;
import org.borderwave.page.Typed;
import org.borderwave.problem.Faults;
import org.borderwave.territory.Position;

/** A new report of interference. */
@Named
@ViewScoped
public class ReportFormPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private InterferenceService reports;

    private final FormState form = new FormState();
    private final IncidentFields fields = new IncidentFields();
    private final MeasurementFields measurement = new MeasurementFields();
    private final Map<Long, Boolean> chosen = new HashMap<>();
    private List<Suggestion> suggestions = List.of();

    @PostConstruct
    void load() {
        suggest();
    }

    /** Ticks the licensees that hold the frequency typed so far. */
    public void suggest() {
        suggestions = reports.suggest(fields.read(new Typed(new Faults())).range());
        suggestions.forEach(it -> chosen.put(it.licensee().id(), it.suggested()));
    }

    public void send() {
        form.submit("The report is sent. You can attach files below.", () -> {
            var typed = new Typed(new Faults());
            var draft = new ReportDraft(
                    fields.read(typed),
                    measurement.blank() ? List.of() : List.of(measurement.read("0.", typed)),
                    chosen.entrySet().stream()
                            .filter(Map.Entry::getValue)
                            .map(Map.Entry::getKey)
                            .toList());
            Position at = draft.incident().position();
            reports.check(draft).forEach((field, message) -> {
                // A coordinate that could not be read has its own message.
                if (!field.equals("position") || Double.isFinite(at.latitudeDeg() + at.longitudeDeg())) {
                    typed.faults().add(field, message);
                }
            });
            typed.faults().throwIfAny();
            return ReportDesk.linkTo(reports.report(draft));
        });
    }

    public FormState getForm() {
        return form;
    }

    public IncidentFields getFields() {
        return fields;
    }

    public MeasurementFields getMeasurement() {
        return measurement;
    }

    public Map<Long, Boolean> getChosen() {
        return chosen;
    }

    public List<Suggestion> getSuggestions() {
        return suggestions;
    }
}
