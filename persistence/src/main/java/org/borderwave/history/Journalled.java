package org.borderwave.history;

/** A record that has a history. */
public interface Journalled {
    /** Such as "station/12". It is stored, so it must never change. */
    String journalKey();
}
