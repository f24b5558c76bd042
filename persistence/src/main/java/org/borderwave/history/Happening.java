package org.borderwave.history;

import java.io.Serializable;

/** One line of a record's history. */
public record Happening(Stamp stamp, String description) implements Serializable {}
