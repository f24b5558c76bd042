package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;
import org.borderwave.notice.Links;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.territory.Country;
import org.borderwave.text.Formats;

/** The requests that wait for a regulator. */
@ApplicationScoped
public class CaseTasks implements TaskSource {
    @Inject
    private CaseRepository cases;

    @Override
    public List<Task> tasksFor(Caller caller) {
        List<Task> tasks = new ArrayList<>();
        if (caller.regulator()) {
            addWaiting(tasks, caller.country(), CaseState.SUBMITTED, "Review");
            addWaiting(tasks, caller.country().neighbour(), CaseState.SENT, "Answer");
        }
        return tasks;
    }

    private void addWaiting(List<Task> tasks, Country requesting, CaseState state, String verb) {
        Page<CoordinationCase> waiting = cases.waiting(requesting, state, PageRequest.firstOf(MAX_TASKS));
        for (CoordinationCase found : waiting.items()) {
            tasks.add(new Task(
                    verb + " request " + found.reference(),
                    found.revision().title() + ", from " + found.licensee().name() + " on "
                            + Formats.day(found.requested().at()),
                    Links.toCase(found.getId()),
                    null));
        }
        if (waiting.total() > MAX_TASKS) {
            tasks.add(new Task(
                    verb + " the rest",
                    Formats.count(waiting.total() - MAX_TASKS, "more request") + " waiting.",
                    "/cases/index.xhtml?state=" + state,
                    null));
        }
    }
}
