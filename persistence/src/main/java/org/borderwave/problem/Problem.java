package org.borderwave.problem;

import jakarta.ejb.ApplicationException;

/** Something the caller can put right. Its message is written for them, and its transaction is rolled back. */
@ApplicationException(rollback = true)
public abstract class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String explanation;

    protected Problem(String explanation) {
        super(explanation);
        this.explanation = explanation;
    }

    @Override
    public String getMessage() {
        return explanation;
    }
}
