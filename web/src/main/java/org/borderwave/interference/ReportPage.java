package org.borderwave.interference;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.borderwave.attachment.AttachmentPanel;
import org.borderwave.attachment.Downloads;
import org.borderwave.discussion.DiscussionPanel;
import org.borderwave.page.Choice;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.page.Typed;
import org.borderwave.problem.Faults;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** One report of interference, and what the viewer can add to it. */
@Named
@ViewScoped
public class ReportPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private InterferenceService reports;

    @Inject
    private ResolutionService exchange;

    private final FormState form = new FormState();
    private final MeasurementFields measurement = new MeasurementFields();

    /** What is typed in the page's small forms, by field. */
    private final Map<String, String> text = new HashMap<>();

    private long id;
    private ReportView view;
    private @Nullable LikelyCells likely;
    private List<Choice> others = List.of();
    private AttachmentPanel files;
    private DiscussionPanel thread;

    @PostConstruct
    void load() {
        id = Query.id();
        view = reports.get(id);
        text.put("regulator", view.viewer().country().name());
        if (view.addressee() && view.open()) {
            likely = reports.likelyCells(id);
        }
        if (view.reporter() && view.open()) {
            others = reports.suggest(view.row().incident().range()).stream()
                    .map(Suggestion::licensee)
                    .filter(licensee -> !view.row().addressees().contains(licensee))
                    .map(licensee -> new Choice(String.valueOf(licensee.id()), licensee.name()))
                    .toList();
        }
        files = new AttachmentPanel(file -> after(() -> exchange.attach(id, file)), file -> reports.file(id, file));
        thread = new DiscussionPanel(comment -> after(() -> exchange.comment(id, comment)));
    }

    public void exportPdf() throws IOException {
        Downloads.send(reports.pdf(id));
    }

    public void addMeasurement() {
        step("The measurement is added.", () -> {
            var typed = new Typed(new Faults());
            Measurement read = measurement.read("", typed);
            read.check("", typed.faults());
            typed.faults().throwIfAny();
            exchange.addMeasurement(id, read);
        });
    }

    public void address() {
        step(
                "The report has gone to that licensee too.",
                () -> reports.address(id, Long.parseLong(typed("addressee"))));
    }

    public void ask() {
        step(
                "Your question is sent.",
                () -> exchange.askForAdvice(id, Country.valueOf(typed("regulator")), typed("question")));
    }

    public void advise() {
        step("Your advice is sent.", () -> exchange.advise(id, typed("advice")));
    }

    public void propose() {
        step("Your resolution is proposed.", () -> exchange.proposeResolution(id, typed("resolution")));
    }

    public void agree() {
        step("The report is resolved.", () -> exchange.agree(id, view.resolution()));
    }

    public void withdraw() {
        step("The report is withdrawn.", () -> exchange.withdraw(id, typed("reason")));
    }

    public void reopen() {
        step("The report is open again.", () -> exchange.reopen(id, typed("reason")));
    }

    private void step(String success, Runnable action) {
        form.submit(success, () -> after(action));
    }

    private String after(Runnable action) {
        action.run();
        return ReportDesk.linkTo(id);
    }

    private String typed(String field) {
        return Objects.toString(text.get(field), "");
    }

    public String getMap() {
        return ReportMap.json(view.row().incident(), likely == null ? List.of() : likely.cells());
    }

    public List<Choice> getRegulators() {
        return Choice.of(Country.values(), Country::regulator);
    }

    public FormState getForm() {
        return form;
    }

    public MeasurementFields getMeasurement() {
        return measurement;
    }

    public Map<String, String> getText() {
        return text;
    }

    public ReportView getView() {
        return view;
    }

    public @Nullable LikelyCells getLikely() {
        return likely;
    }

    public List<Choice> getOthers() {
        return others;
    }

    public AttachmentPanel getFiles() {
        return files;
    }

    public DiscussionPanel getThread() {
        return thread;
    }
}
