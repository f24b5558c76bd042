package org.borderwave.assessment;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.borderwave.page.TableModel;
import org.borderwave.text.Formats;

/** The list of background assessments. */
@Named
@ViewScoped
public class JobsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private JobService jobs;

    private TableModel<JobProgress> table;

    @PostConstruct
    void load() {
        table = new TableModel<>(
                request -> jobs.jobs(request),
                "assessments",
                List.of("Reason", "Licensee", "Queued", "Status", "Progress"),
                job -> List.of(Arrays.asList(
                        job.why(), job.licensee(), Formats.time(job.queuedAt()), job.status(), job.summary())));
    }

    public TableModel<JobProgress> getTable() {
        return table;
    }
}
