package org.borderwave.assessment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;
import org.borderwave.text.Formats;

/** Points to the jobs that left cells without an up-to-date assessment. */
@ApplicationScoped
public class JobTasks implements TaskSource {
    @Inject
    private JobRepository jobs;

    @Override
    public List<Task> tasksFor(Caller caller) {
        return jobs.incomplete(caller.party(), MAX_TASKS).stream()
                .map(job -> new Task(
                        "Queue " + Formats.count(job.leftOut(), "cell") + " for assessment again",
                        (caller.regulator() ? job.licensee() + ". " : "") + job.why() + ": " + job.summary() + ".",
                        JobEndings.linkTo(job.id()),
                        null))
                .toList();
    }
}
