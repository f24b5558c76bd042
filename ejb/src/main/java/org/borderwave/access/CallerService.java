package org.borderwave.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

/** Tells users whom they act for. It admits every login, so that one with no role gets an explanation. */
@Stateless
@PermitAll
public class CallerService {
    @Inject
    private Callers callers;

    public Caller whoAmI() {
        return callers.current();
    }
}
