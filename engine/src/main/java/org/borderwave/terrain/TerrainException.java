package org.borderwave.terrain;

/** Terrain that cannot be read. The message names the file and the cause, and is fit to show. */
public final class TerrainException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TerrainException(String message) {
        super(message);
    }

    public TerrainException(String message, Throwable cause) {
        super(message, cause);
    }
}
