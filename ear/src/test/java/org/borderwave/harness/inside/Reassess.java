package org.borderwave.harness.inside;

import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.util.List;
import org.borderwave.assessment.AssessmentQueue;

/** Queues cells as a change of terrain or licences would. */
public class Reassess implements Action<Boolean> {
    private static final long serialVersionUID = 1L;

    private final String why;
    private final List<Long> cellIds;

    @Inject
    private transient AssessmentQueue queue;

    @Inject
    private transient UserTransaction transaction;

    public Reassess(String why, List<Long> cellIds) {
        this.why = why;
        this.cellIds = cellIds;
    }

    @Override
    public Boolean run() throws Exception {
        transaction.begin();
        queue.reassess(why, cellIds);
        transaction.commit();
        return true;
    }
}
