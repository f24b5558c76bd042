package org.borderwave.antenna;

/** The HCM rule for a Px vertical code: electrical downtilt from the code, on a mechanically tilted antenna. */
record MixedTilt(HcmPlane horizontal, HcmPlane vertical, double downtiltDeg, TiltedFrame frame) implements Combination {
    @Override
    public double lossDb(double offsetDeg, double elevationDeg) {
        double h = horizontal.field(frame.u(offsetDeg, elevationDeg));
        double offBeam = frame.v(offsetDeg, elevationDeg) + downtiltDeg;
        double stretch = (90 - downtiltDeg) / 90;
        double weight = Math.pow(Angles.cos(offBeam > 0 ? offBeam * stretch : offBeam / stretch), 12);
        return HcmPlane.toLossDb(
                Math.max(h * vertical.field(offBeam), (weight * h + 1 - weight) * vertical.field(180)));
    }

    @Override
    public double leastLossDb(Span offset, Span elevation) {
        Span v = frame.v(offset, elevation);
        double h = horizontal.mostField(frame.u(offset, elevation, v));
        return HcmPlane.toLossDb(Math.max(h * vertical.mostField(v.shifted(downtiltDeg)), vertical.field(180)));
    }
}
