package org.borderwave.station;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;
import org.borderwave.text.Formats;

/** Points a licensee to the cells that may not be operated as they stand. */
@ApplicationScoped
public class StationTasks implements TaskSource {
    private static final String LIST = "/stations/index.xhtml?standing=";

    @Inject
    private CellRepository cells;

    @Override
    public List<Task> tasksFor(Caller caller) {
        if (caller.regulator()) {
            return List.of();
        }
        Map<Standing, Long> counts = cells.countByStanding(caller.party());
        List<Task> tasks = new ArrayList<>();
        Long over = counts.get(Standing.COORDINATION_REQUIRED);
        if (over != null) {
            tasks.add(new Task(
                    "Deal with " + Formats.count(over, "cell") + " over the limit",
                    "Request coordination, or change the parameters so that none is needed.",
                    LIST + Standing.COORDINATION_REQUIRED,
                    null));
        }
        Long refused = counts.get(Standing.REFUSED);
        if (refused != null) {
            tasks.add(new Task(
                    "Deal with " + Formats.count(refused, "refused cell"),
                    "Read " + caller.country().neighbour().regulator()
                            + "’s reason, then change the cell or ask again.",
                    LIST + Standing.REFUSED,
                    null));
        }
        return tasks;
    }
}
