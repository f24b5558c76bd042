package org.borderwave.problem;

/** The record does not exist, or the caller may not know that it does. */
public final class NotFound extends Problem {
    private static final long serialVersionUID = 1;

    public NotFound() {
        super("There is no such record.");
    }
}
