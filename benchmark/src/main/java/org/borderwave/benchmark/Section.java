package org.borderwave.benchmark;

/** One group of figures. */
interface Section {
    /** Prints its figures through {@link Bench#report}, and returns whether the results it checked were right. */
    boolean run(Bench bench) throws Exception;
}
