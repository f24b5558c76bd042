package org.borderwave.stack;

/** What a stack is for. Each mode keeps its data in a folder of its own. */
public enum Mode {
    /** Real records, generated secrets and no demo user. */
    REAL,
    /** Sample data and the demo users. */
    DEMO,
    /** As the demo, with users who must be refused and no EAR: the tests deploy their own. */
    TEST
}
