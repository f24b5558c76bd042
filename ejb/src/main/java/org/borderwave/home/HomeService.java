package org.borderwave.home;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;

/** "What needs me now". */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
public class HomeService {
    @Inject
    private Callers callers;

    @Inject
    private Instance<TaskSource> sources;

    /** Soonest due first, then those with no date. */
    public List<Task> tasks() {
        Caller caller = callers.current();
        return sources.stream()
                .flatMap(source -> source.tasksFor(caller).stream())
                .sorted(Comparator.comparing(Task::due, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(Task::title))
                .toList();
    }
}
