package org.borderwave.problem;

/** The caller may know of the record, but may not do this. */
public final class Forbidden extends Problem {
    private static final long serialVersionUID = 1;

    public Forbidden(String explanation) {
        super(explanation);
    }
}
