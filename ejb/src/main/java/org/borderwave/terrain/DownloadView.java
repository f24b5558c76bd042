package org.borderwave.terrain;

import java.io.Serializable;

/**
 * The latest terrain download.
 *
 * @param report what it is doing, or how it ended; empty when there has been none
 * @param unfinished it ended with tiles still to fetch
 */
public record DownloadView(
        boolean running, boolean cancelling, int tilesDone, int tilesInAll, String report, boolean unfinished)
        implements Serializable {

    static DownloadView of(TerrainState state) {
        return new DownloadView(
                state.downloading(),
                state.downloading() && state.cancelWanted(),
                state.tilesDone(),
                state.tilesInAll(),
                state.report(),
                state.unfinished());
    }
}
