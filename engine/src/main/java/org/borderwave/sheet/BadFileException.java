package org.borderwave.sheet;

import java.io.IOException;

/** A user's file cannot be used. The message names the place and the cause, and is fit to show. */
public final class BadFileException extends IOException {
    private static final long serialVersionUID = 1L;

    public BadFileException(String message) {
        super(message);
    }

    public BadFileException(String message, Throwable cause) {
        super(message, cause);
    }
}
