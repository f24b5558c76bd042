package org.borderwave.contact;

import java.io.Serializable;
import java.util.List;
import org.borderwave.licence.LicenseeView;
import org.borderwave.station.FrequencyRange;

/** A licensee across the border, the spectrum held in common with it, and the contact points that it shares. */
public record SpectrumNeighbour(LicenseeView licensee, List<FrequencyRange> common, List<ContactView> contacts)
        implements Serializable {}
