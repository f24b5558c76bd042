package org.borderwave.antenna;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.borderwave.antenna.HcmPlane.LEAST_FIELD;

/** The HCM rule for every other vertical code, which blends the front and rear halves of the vertical plane. */
record MechanicalTilt(HcmPlane horizontal, HcmPlane vertical, TiltedFrame frame) implements Combination {
    @Override
    public double lossDb(double offsetDeg, double elevationDeg) {
        double u = frame.u(offsetDeg, elevationDeg);
        double v = frame.v(offsetDeg, elevationDeg);
        double h = u == 0 ? 1 : horizontal.field(u);
        double hBack = u == 0 ? 1 : horizontal.field(180);
        double front = v == 0 ? 1 : vertical.field(-v);
        double rear = v == 0 ? 1 : vertical.field(180 + v);
        double vBack = v == 0 ? 1 : vertical.field(180);
        if (vBack > hBack) {
            rear = max(LEAST_FIELD, rear * lifted(hBack / vBack, v));
        } else if (vBack < hBack && front > rear) {
            rear = min(1, rear + (front - rear) * (hBack - vBack) / (1 - vBack));
        }
        double directivity = min(1, 10 * (1 - hBack));
        double rearWeight = (1 - directivity) * Math.abs(u) / 180
                + (directivity == 0 ? 0 : directivity * min(1, (1 - h) / (1 - hBack)));
        double blend = limited(rearWeight * rear + (1 - rearWeight) * front);
        double level = limited(rearWeight * hBack + 1 - rearWeight);
        return HcmPlane.toLossDb(blend * lifted(h / level, v));
    }

    /** The blend is at most the greater half, and blend / level at most the greater of front and rear / hBack. */
    @Override
    public double leastLossDb(Span offset, Span elevation) {
        Span v = frame.v(offset, elevation);
        double h = horizontal.mostField(frame.u(offset, elevation, v));
        double hBack = horizontal.field(180);
        double vBack = vertical.field(180);
        double front = vertical.mostField(v.mirrored());
        double rear = vertical.mostField(v.shifted(180));
        if (vBack > hBack) {
            rear = max(LEAST_FIELD, rear * lifted(hBack / vBack, v.steepest()));
        } else if (vBack < hBack && front > rear) {
            rear += (front - rear) * (hBack - vBack) / (1 - vBack);
        }
        double upward = max(front, rear) * Angles.sin(v.steepest());
        double outward = h * max(front, rear / hBack);
        return HcmPlane.toLossDb(sqrt(upward * upward + outward * outward));
    }

    /** A field that tends to 1 straight up and down, where the horizontal plane means nothing. */
    private static double lifted(double field, double vDeg) {
        double sine = Angles.sin(vDeg);
        return sqrt(sine * sine + field * field * (1 - sine * sine));
    }

    private static double limited(double field) {
        return min(1, max(LEAST_FIELD, field));
    }
}
