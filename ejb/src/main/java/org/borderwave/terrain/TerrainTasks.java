package org.borderwave.terrain;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;

/** Asks the regulators for terrain while there is none, or a download has left some unfetched. */
@ApplicationScoped
public class TerrainTasks implements TaskSource {
    @Inject
    private TerrainRepository repository;

    @Override
    public List<Task> tasksFor(Caller caller) {
        if (!caller.regulator()) {
            return List.of();
        }
        TerrainState state = repository.read();
        if (state.downloading()) {
            return List.of();
        }
        if (state.unfinished()) {
            return task("Resume the terrain download", "It ended with tiles still to fetch.");
        }
        return state.adopted().equals(Terrain.none().id())
                ? task("Add terrain", "Paragraph 5 requires it. Until then every result is provisional.")
                : List.of();
    }

    private static List<Task> task(String title, String detail) {
        return List.of(new Task(title, detail, TerrainKeeper.PAGE, null));
    }
}
