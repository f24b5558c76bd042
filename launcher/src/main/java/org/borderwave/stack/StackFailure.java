package org.borderwave.stack;

import org.jspecify.annotations.Nullable;

/** Why the servers cannot start or carry on, in words for the person who started them. */
public final class StackFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StackFailure(String message) {
        super(message);
    }

    StackFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
