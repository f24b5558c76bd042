package org.borderwave.antenna;

/** A pattern given as the HCM Agreement's seven-character codes (fields 9XH and 9XV), such as 033EA05. */
public record HcmCodes(String horizontal, String vertical) implements AntennaPattern {}
