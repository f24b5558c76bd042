package org.borderwave.antenna;

/** An antenna's pattern in one plane. */
public sealed interface PlanePattern permits HcmPlane, MeasuredPlane {
    /** The loss at any angle from the main direction, from 0 to 40 dB. */
    double lossDb(double angleDeg);
}
