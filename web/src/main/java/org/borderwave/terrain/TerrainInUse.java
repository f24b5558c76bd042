package org.borderwave.terrain;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** Today's terrain, to set beside that of a stored assessment. */
@Named
@RequestScoped
public class TerrainInUse {
    @Inject
    private TerrainService terrain;

    private @Nullable String id;

    public String getId() {
        if (id == null) {
            id = terrain.idInUse();
        }
        return id;
    }
}
