package org.borderwave.propagation;

import static java.lang.Math.log10;
import static java.lang.Math.sqrt;
import static org.borderwave.propagation.Formulas.fresnelKm;
import static org.borderwave.propagation.Formulas.knifeEdgeDb;
import static org.borderwave.propagation.Formulas.logInterpolate;

/** Recommendation ITU-R P.1546-6 at 50 % of locations, for 1 kW e.r.p. Paragraph numbers are those of Annex 5. */
public final class P1546 {
    private final RadioPath path;
    private final double km;
    private final double h1M;
    private final double maximum;

    private P1546(RadioPath path) {
        this.path = path;
        this.km = Math.max(1, path.distanceKm());
        this.h1M = Math.min(path.h1M(), Formulas.HIGHEST_H1_M);
        this.maximum = maximumDbuvM(path);
    }

    public static double fieldDbuvM(RadioPath path) {
        return predict(path).fieldDbuvM();
    }

    public static Prediction predict(RadioPath path) {
        return new P1546(path).predict();
    }

    /** Emax, which no prediction exceeds (§2, §14). */
    public static double maximumDbuvM(RadioPath path) {
        double km = path.distanceKm();
        return Formulas.freeSpaceDbuvM(path.slopeKm(km))
                + path.seaShare()
                        * Formulas.seaEnhancementShare(km)
                        * Formulas.fullSeaEnhancementDb(path.timePercent());
    }

    private Prediction predict() {
        double curves = curves();
        Double tca = path.tcaDeg();
        double clearance = tca == null ? 0 : Formulas.clearanceDb(path.frequencyMhz(), tca);
        double troposcatter = Math.max(0, troposcatter() - curves - clearance);
        double receiver = receiverHeight();
        double clutter = transmitterClutter();
        double slope = 20 * log10(km / path.slopeKm(km));
        double field = curves + clearance + troposcatter + receiver + clutter + slope;
        double rise = path.haM() + path.txGroundM() - path.h2M() - path.rxGroundM();
        double shortPath = path.distanceKm() < 1 ? Formulas.shortPathDbuvM(path.distanceKm(), rise, field) - field : 0;
        double limit = Math.min(0, maximum - field - shortPath);
        return new Prediction(curves, clearance, troposcatter, receiver, clutter, slope, shortPath, limit);
    }

    private double curves() {
        if (path.seaKm() == 0 || path.landKm() == 0) {
            return overTimes(path.landKm() == 0);
        }
        return Formulas.mixedDbuvM(overTimes(false), overTimes(true), Formulas.seaWeight(path.seaShare()));
    }

    /** §7. */
    private double overTimes(boolean sea) {
        double[] times = Curves.TIMES_PERCENT;
        int i = Figure.lowerIndex(times, path.timePercent());
        if (path.timePercent() == times[i]) {
            return atTime(sea, i);
        }
        double later = Formulas.timeWeight(path.timePercent(), times[i], times[i + 1]);
        return atTime(sea, i) * (1 - later) + atTime(sea, i + 1) * later;
    }

    /** §6. */
    private double atTime(boolean sea, int time) {
        double height = sea ? Math.max(h1M, Formulas.LOWEST_H1_OVER_SEA_M) : h1M;
        double d600 = fresnelKm(600, height, 10);
        if (!sea || path.frequencyMhz() >= 100 || km >= d600) {
            return overFrequencies(sea, time, km, height);
        }
        double clear = fresnelKm(path.frequencyMhz(), height, 10);
        if (km <= clear) {
            return maximum;
        }
        double atD600 = overFrequencies(true, time, d600, height);
        return logInterpolate(km, clear, Formulas.freeOverSeaDbuvM(clear, path.timePercent()), d600, atD600);
    }

    private double overFrequencies(boolean sea, int time, double atKm, double heightM) {
        double[] frequencies = Curves.FREQUENCIES_MHZ;
        int i = Figure.lowerIndex(frequencies, path.frequencyMhz());
        double field = logInterpolate(
                path.frequencyMhz(),
                frequencies[i],
                figure(sea, i, time).fieldDbuvM(atKm, heightM, maximum),
                frequencies[i + 1],
                figure(sea, i + 1, time).fieldDbuvM(atKm, heightM, maximum));
        return path.frequencyMhz() > 2000 ? Math.min(field, maximum) : field;
    }

    private Figure figure(boolean sea, int frequency, int time) {
        return sea ? Curves.sea(path.seaZone(), frequency, time) : Curves.land(frequency, time);
    }

    /** §13. */
    private double troposcatter() {
        Double tca = path.tcaDeg();
        Double eff1 = path.eff1Deg();
        if (tca == null || eff1 == null) {
            return Double.NEGATIVE_INFINITY;
        }
        return Formulas.troposcatterAt1KmDbuvM(path.frequencyMhz(), path.timePercent())
                - 20 * log10(km)
                - 10 * Formulas.scatterAngleDeg(km, eff1, tca);
    }

    /** §9. */
    private double receiverHeight() {
        double gain = Formulas.heightGainSlope(path.frequencyMhz());
        double h2 = path.h2M();
        double rural = gain * log10(h2 / 10);
        return switch (path.area()) {
            case RURAL -> rural;
            case SEA -> h2 >= 10 ? rural : rural * Formulas.seaReceiverShare(path.frequencyMhz(), km, h1M, h2);
            case SUBURBAN, URBAN, DENSE_URBAN -> {
                double clutter = Math.max(1, (1000 * km * path.r2M() - 15 * h1M) / (1000 * km - 15));
                double correction =
                        h2 < clutter ? 6.03 - knifeEdgeDb(overClutter(clutter - h2)) : gain * log10(h2 / clutter);
                yield clutter < 10 ? correction - gain * log10(10 / clutter) : correction;
            }
        };
    }

    /** §10. */
    private double transmitterClutter() {
        Double clutter = path.r1M();
        return clutter == null ? 0 : -knifeEdgeDb(overClutter(clutter - path.haM()));
    }

    /** The diffraction parameter v of clutter 27 m away; negative when the antenna is above it. */
    private double overClutter(double clutterAboveAntennaM) {
        double angleDeg = Math.toDegrees(Math.atan(clutterAboveAntennaM / 27));
        return Math.copySign(
                0.0108 * sqrt(path.frequencyMhz() * clutterAboveAntennaM * angleDeg), clutterAboveAntennaM);
    }
}
