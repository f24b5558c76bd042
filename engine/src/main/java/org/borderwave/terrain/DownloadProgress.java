package org.borderwave.terrain;

import java.io.Serializable;

/**
 * How far a terrain download has got.
 *
 * @param tilesDone fetched, already there or given up
 * @param tileBytes how much of the current tile is on disk
 */
public record DownloadProgress(int tilesDone, int tilesInAll, TileKey current, int attempt, long tileBytes)
        implements Serializable {}
