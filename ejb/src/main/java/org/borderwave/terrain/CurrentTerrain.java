package org.borderwave.terrain;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;

/** The terrain that assessments use. */
@ApplicationScoped
public class CurrentTerrain {
    private Terrain terrain;

    @PostConstruct
    void load() {
        String folder = System.getenv("BORDERWAVE_TERRAIN_DIR");
        terrain = folder == null || folder.isBlank() ? Terrain.none() : Terrain.fromFolder(Path.of(folder));
    }

    public Terrain get() {
        return terrain;
    }
}
