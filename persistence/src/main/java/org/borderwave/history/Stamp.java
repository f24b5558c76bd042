package org.borderwave.history;

import jakarta.persistence.Embeddable;
import java.io.Serializable;
import java.time.Instant;

/** Who did something, and when. */
@Embeddable
public record Stamp(String actor, Instant at) implements Serializable {}
