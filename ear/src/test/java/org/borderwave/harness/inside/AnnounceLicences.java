package org.borderwave.harness.inside;

import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import org.borderwave.licence.LicencesChanged;

/** Fires the event for licences that a test has changed in the database. */
public final class AnnounceLicences implements Action<Boolean> {
    private static final long serialVersionUID = 1;

    private final long licenseeId;

    @Inject
    private transient BeanManager beans;

    @Inject
    private transient UserTransaction transaction;

    public AnnounceLicences(long licenseeId) {
        this.licenseeId = licenseeId;
    }

    @Override
    public Boolean run() throws Exception {
        transaction.begin();
        try {
            beans.getEvent().select(LicencesChanged.class).fire(new LicencesChanged(licenseeId));
        } catch (RuntimeException e) {
            transaction.rollback();
            throw e;
        }
        transaction.commit();
        return true;
    }
}
