package org.borderwave.home;

import java.util.List;
import org.borderwave.access.Caller;

/** Each subject tells the home page what it needs from the caller. Every bean of this type is asked. */
public interface TaskSource {
    /** So that the home page stays short, a source sums up whatever it has beyond this many in one task. */
    int MAX_TASKS = 10;

    List<Task> tasksFor(Caller caller);
}
