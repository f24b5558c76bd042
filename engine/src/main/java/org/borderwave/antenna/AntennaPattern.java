package org.borderwave.antenna;

import java.io.Serializable;

/** How an antenna's gain falls away from its main direction. */
public sealed interface AntennaPattern extends Serializable permits Beamwidths, HcmCodes, MeasuredPattern {}
