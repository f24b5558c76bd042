package org.borderwave.pci;

import org.borderwave.territory.Country;

/** The centre frequency of a licensed block. */
public record BlockCentre(long licenseeId, Country country, double centreMhz) {}
