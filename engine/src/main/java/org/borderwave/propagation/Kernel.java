package org.borderwave.propagation;

import static org.borderwave.propagation.Formulas.FREE_SPACE_AT_1_KM_DBUV_M;
import static org.borderwave.propagation.Formulas.LOWEST_H1_OVER_SEA_M;
import static org.borderwave.propagation.Grid.COLUMNS;

/**
 * {@link P1546} for one frequency, time and receiver height, over cold sea, with a rural or sea receiver and no
 * transmitter clutter. It gives the same fields with everything that those settings fix worked out beforehand, and it
 * gives upper bounds for sets of paths.
 */
public final class Kernel {
    private static final double DB_PER_NEPER = 20 / Math.log(10);

    private final double frequencyMhz;
    private final double h2M;
    private final Layer[] layers;
    private final double seaEnhancementDb;
    private final double openClearanceDb;
    private final double clearanceReferenceDb;
    private final double diffractionPerDeg;
    private final double troposcatterAt1Km;
    private final double ruralDb;

    public Kernel(double frequencyMhz, double timePercent, double h2M) {
        if (!supports(frequencyMhz) || !(timePercent >= 1 && timePercent <= 50 && h2M >= 1)) {
            throw new IllegalArgumentException(
                    "The kernel needs 100 to 2000 MHz, 1 to 50 per cent of time and h2 of 1 m or more");
        }
        this.frequencyMhz = frequencyMhz;
        this.h2M = h2M;
        layers = Layer.of(frequencyMhz, timePercent);
        seaEnhancementDb = Formulas.fullSeaEnhancementDb(timePercent);
        openClearanceDb = Formulas.clearanceDb(frequencyMhz, 0);
        clearanceReferenceDb = Formulas.knifeEdgeDb(0.036 * Math.sqrt(frequencyMhz));
        diffractionPerDeg = 0.065 * Math.sqrt(frequencyMhz);
        troposcatterAt1Km = Formulas.troposcatterAt1KmDbuvM(frequencyMhz, timePercent);
        ruralDb = Formulas.heightGainSlope(frequencyMhz) * Math.log10(h2M / 10);
    }

    /** Outside the nominal frequencies the curves are extrapolated, and the bounds would not hold. */
    public static boolean supports(double frequencyMhz) {
        return frequencyMhz >= 100 && frequencyMhz <= 2000;
    }

    /**
     * The field for 1 kW e.r.p.
     *
     * @param distanceKm above 0 and at most 1000
     * @param riseM the transmitting antenna's height above the receiving one
     * @param tcaDeg NaN when unknown, like eff1Deg
     */
    public double fieldDbuvM(
            double distanceKm,
            double seaShare,
            double h1M,
            double riseM,
            boolean seaReceiver,
            double tcaDeg,
            double eff1Deg) {
        double km = distanceKm < 1 ? 1 : distanceKm;
        double h1 = h1M > Formulas.HIGHEST_H1_M ? Formulas.HIGHEST_H1_M : h1M;
        double lnKm = Math.log(km);
        double slopeDb = slopeDb(km, riseM);
        double maximum = distanceKm < 1
                ? Formulas.freeSpaceDbuvM(Formulas.slopeKm(distanceKm, riseM))
                : FREE_SPACE_AT_1_KM_DBUV_M - DB_PER_NEPER * lnKm + slopeDb;
        if (seaShare > 0) {
            maximum += seaShare * Formulas.seaEnhancementShare(distanceKm) * seaEnhancementDb;
        }
        double field = curves(km, lnKm, seaShare, h1, maximum);
        if (!Double.isNaN(tcaDeg)) {
            field += clearanceDb(tcaDeg);
            double scatter =
                    troposcatterAt1Km - DB_PER_NEPER * lnKm - 10 * Formulas.scatterAngleDeg(km, eff1Deg, tcaDeg);
            field = scatter > field ? scatter : field;
        }
        field += receiverDb(seaReceiver, km, h1) + slopeDb;
        if (distanceKm < 1) {
            field = Formulas.shortPathDbuvM(distanceKm, riseM, field);
        }
        return field < maximum ? field : maximum;
    }

    /** A bound on the fields of all paths within the limits, which what is known of their tca can then tighten. */
    public Ceiling ceiling(PathLimits limits) {
        return new Ceiling(limits);
    }

    /** See {@link Kernel#ceiling}. The slope correction is never positive, so it is left out. */
    public final class Ceiling {
        private final PathLimits limits;
        private final double maximum;
        private final double curves;
        private final double scatter;
        private final double receiver;

        private Ceiling(PathLimits limits) {
            this.limits = limits;
            double km = limits.nearKm();
            double lnKm = Math.log(km);
            double free = FREE_SPACE_AT_1_KM_DBUV_M - DB_PER_NEPER * lnKm;
            double h1 = Math.min(limits.mostH1M(), Formulas.HIGHEST_H1_M);
            maximum = free + limits.mostSeaShare() * seaEnhancementDb;
            curves = km < 1 ? Double.POSITIVE_INFINITY : mostCurves(km, lnKm, limits.mostSeaShare(), h1, free);
            scatter = troposcatterAt1Km - DB_PER_NEPER * lnKm;
            receiver = receiverDb(limits.maybeSeaReceiver(), km, h1);
        }

        /**
         * No path within the limits has a higher field.
         *
         * @param leastTcaDeg no path that has a tca has a smaller one
         * @param allHaveTca whether each of the paths has one
         */
        public double dbuvM(double leastTcaDeg, boolean allHaveTca) {
            double clearance = allHaveTca ? clearanceDb(leastTcaDeg) : Math.max(0, openClearanceDb);
            double angle = Formulas.scatterAngleDeg(limits.nearKm(), limits.leastEff1Deg(), leastTcaDeg);
            return Math.min(maximum, Math.max(curves + clearance, scatter - 10 * angle) + receiver);
        }
    }

    private double curves(double km, double lnKm, double seaShare, double h1, double maximum) {
        int row = Grid.row(km);
        double rowShare = Grid.rowShare(row, lnKm);
        double land = 0;
        double sea = 0;
        if (h1 >= 10) {
            int column = Grid.column(h1);
            double columnShare = Grid.columnShare(column, h1);
            int entry = row * COLUMNS + column;
            for (Layer layer : layers) {
                double overLand = Grid.between(layer.land().fields, entry, rowShare, columnShare);
                double overSea = Grid.between(layer.sea().fields, entry, rowShare, columnShare);
                land += layer.weight() * (overLand < maximum ? overLand : maximum);
                sea += layer.weight() * (overSea < maximum ? overSea : maximum);
            }
        } else {
            for (Layer layer : layers) {
                land += layer.weight() * low(layer.land(), row, rowShare, h1);
                sea += seaShare > 0 ? layer.weight() * lowOverSea(layer, km, row, rowShare, h1, maximum) : 0;
            }
        }
        if (seaShare == 0 || seaShare == 1) {
            return seaShare == 0 ? land : sea;
        }
        return Formulas.mixedDbuvM(land, sea, Formulas.seaWeight(seaShare));
    }

    private static double low(FlatFigure flat, int row, double rowShare, double h1) {
        int entry = row * COLUMNS;
        return flat.figure.low(
                Grid.down(flat.fields, entry, rowShare), Grid.down(flat.fields, entry + 1, rowShare), h1);
    }

    private static double lowOverSea(Layer layer, double km, int row, double rowShare, double h1M, double maximum) {
        double h1 = Math.max(h1M, LOWEST_H1_OVER_SEA_M);
        if (km < layer.d20Km()) {
            return layer.sea().figure.fieldDbuvM(km, h1, maximum);
        }
        double extrapolated = Grid.between(layer.sea().fields, row * COLUMNS, rowShare, Grid.columnShare(0, h1));
        return extrapolated + (km - layer.d20Km()) / km * (low(layer.sea(), row, rowShare, h1) - extrapolated);
    }

    private double mostCurves(double km, double lnKm, double seaShare, double h1, double free) {
        int row = Grid.row(km);
        double rowShare = Grid.rowShare(row, lnKm);
        int column = h1 > 10 ? Grid.column(h1) : 0;
        double columnShare = h1 > 10 ? Grid.columnShare(column, h1) : 0;
        int entry = row * COLUMNS + column;
        double land = 0;
        double sea = 0;
        for (Layer layer : layers) {
            double overLand = Grid.between(layer.land().envelope, entry, rowShare, columnShare);
            if (h1 < 10) {
                double atGround = Grid.down(layer.land().groundEnvelope, entry, rowShare);
                overLand = atGround
                        + (h1 >= 0
                                ? 0.1 * h1 * (overLand - atGround)
                                : layer.land().figure.negativeHeightDb(h1));
            }
            double overSea = Grid.between(layer.sea().envelope, entry, rowShare, columnShare);
            land += layer.weight() * overLand;
            // Inside D20 a low antenna follows §4.2 instead of the curves, and that stays under free space.
            sea += layer.weight() * (km < layer.d20Km() ? Math.max(overSea, free + seaEnhancementDb) : overSea);
        }
        if (seaShare == 0 || sea <= land) {
            return land;
        }
        if (seaShare >= 1) {
            return sea;
        }
        // The mix rises with the land field and the sea share, but with the sea's excess only up to this turning point.
        double weight = Formulas.seaWeight(seaShare);
        return Formulas.mixedDbuvM(land, Math.min(sea, land - 40 / Math.log(weight)), weight);
    }

    private double clearanceDb(double tcaDeg) {
        if (tcaDeg <= 0.55) {
            return openClearanceDb;
        }
        return clearanceReferenceDb - Formulas.knifeEdgeDb(diffractionPerDeg * (tcaDeg < 40 ? tcaDeg : 40));
    }

    /** Falls with distance and rises with h1, which the ceiling relies on. */
    private double receiverDb(boolean seaReceiver, double km, double h1) {
        return seaReceiver && h2M < 10 ? ruralDb * Formulas.seaReceiverShare(frequencyMhz, km, h1, h2M) : ruralDb;
    }

    /** §14. Nearly every path is level enough for a short series, which is then right to 10⁻¹¹ dB. */
    private static double slopeDb(double km, double riseM) {
        double gradient = riseM * 1e-3 / km;
        double x = gradient * gradient;
        return -DB_PER_NEPER / 2 * (x < 1e-3 ? x * (1 - x * (0.5 - x * (1.0 / 3))) : Math.log(1 + x));
    }
}
