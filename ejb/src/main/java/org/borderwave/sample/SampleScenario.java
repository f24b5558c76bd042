package org.borderwave.sample;

/** One part of the demo's invented data, made through the real services. Every bean of this type is run. */
public interface SampleScenario {
    /** Lower runs first. */
    int order();

    void create();
}
