package org.borderwave.pci;

import java.io.Serializable;
import java.util.List;

/** The best free PCIs for one carrier of a draft, which is named by its places in the draft, from 0. */
public record PciSuggestion(int cell, int carrier, List<Integer> pcis) implements Serializable {}
