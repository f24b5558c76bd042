package org.borderwave.terrain;

import java.io.Serializable;
import java.util.List;

/**
 * The tiles in use.
 *
 * @param id as assessments record it
 * @param missing those that hold land and are not held, nearest the border first
 */
public record TerrainCoverage(String id, List<TileKey> held, List<TileKey> missing, int landTiles)
        implements Serializable {

    static TerrainCoverage of(Terrain terrain) {
        List<TileKey> land = TerrainDownload.landTiles();
        return new TerrainCoverage(
                terrain.id(),
                terrain.tiles(),
                land.stream().filter(tile -> !terrain.tiles().contains(tile)).toList(),
                land.size());
    }
}
