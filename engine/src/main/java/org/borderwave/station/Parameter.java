package org.borderwave.station;

/** An input of a cell, so that a message can be shown beside its field or name its column. */
public enum Parameter {
    NAME,
    POSITION,
    GROUND,
    SECTOR,
    HEIGHT,
    AZIMUTH,
    TILT,
    BEAMWIDTH,
    VERTICAL_BEAMWIDTH,
    PATTERN,
    ANTENNA_REFERENCE,
    POLARISATION,
    CARRIERS,
    FREQUENCY,
    BANDWIDTH,
    POWER,
    TECHNOLOGY,
    DUPLEX,
    MODULATION,
    PCI,
    SYNC_FREQUENCY
}
