package org.borderwave.interference;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.text.Formats;

/** The reports that wait for a reply, an agreement or advice. */
@ApplicationScoped
public class InterferenceTasks implements TaskSource {
    @Inject
    private InterferenceRepository reports;

    @Override
    public List<Task> tasksFor(Caller caller) {
        Page<InterferenceReport> waiting = reports.waitingFor(caller.party(), PageRequest.firstOf(MAX_TASKS));
        List<Task> tasks = new ArrayList<>();
        for (InterferenceReport report : waiting.items()) {
            String ofParty = report.resolutionSide() == null ? "Look into" : "Answer the proposed resolution of";
            tasks.add(new Task(
                    (caller.regulator() ? "Advise on" : ofParty) + " interference report " + report.reference(),
                    report.incident().place() + ", from " + report.reporter().name() + " on "
                            + Formats.day(report.reportedAt()),
                    ReportDesk.linkTo(report.getId()),
                    null));
        }
        if (waiting.total() > MAX_TASKS) {
            tasks.add(new Task(
                    "See the other interference reports",
                    Formats.count(waiting.total() - MAX_TASKS, "more report") + " waiting.",
                    "/interference/index.xhtml?state=OPEN",
                    null));
        }
        return tasks;
    }
}
