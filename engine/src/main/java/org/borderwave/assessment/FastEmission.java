package org.borderwave.assessment;

import java.util.Arrays;
import org.borderwave.propagation.Kernel;
import org.borderwave.propagation.PathLimits;

/** An {@link Emission} computed with the specialised kernel, which can also bound it. */
final class FastEmission {
    private final Emission emission;
    private final Kernel[] kernels;
    private final double[] fields;

    FastEmission(Emission emission) {
        this.emission = emission;
        kernels = emission.carriers.stream()
                .map(carrier ->
                        new Kernel(carrier.centreMhz(), emission.rules.timePercent(), emission.rules.receiverHeightM()))
                .toArray(Kernel[]::new);
        fields = new double[kernels.length];
    }

    double fieldDbuvM(MeasuredPath path) {
        for (int i = 0; i < kernels.length; i++) {
            fields[i] = emission.powerDb(i)
                    + kernels[i].fieldDbuvM(
                            path.distanceKm(),
                            path.seaShare(),
                            path.h1M(),
                            path.riseM(),
                            path.seaReceiver(),
                            path.tcaDeg(),
                            path.eff1Deg());
        }
        return emission.sum.totalDb(fields) - emission.lossDb(path);
    }

    Ceiling ceiling(Reach reach) {
        return new Ceiling(reach);
    }

    /** A bound on the cell's field throughout a reach. The power sum rises with each of its terms. */
    final class Ceiling {
        private final Kernel.Ceiling[] carriers = new Kernel.Ceiling[kernels.length];
        private final Reach reach;
        private final double leastLossDb;

        private Ceiling(Reach reach) {
            this.reach = reach;
            PathLimits limits = reach.limits();
            Arrays.setAll(carriers, i -> kernels[i].ceiling(limits));
            leastLossDb = emission.beam.leastLossDb(
                    reach.sector().bearingDeg(), reach.sector().halfWidthDeg(), reach.lowestDeg(), reach.highestDeg());
        }

        double dbuvM() {
            return dbuvM(reach.leastTcaDeg());
        }

        /** For those paths of the reach whose tca is at least this. */
        double dbuvM(double leastTcaDeg) {
            for (int i = 0; i < carriers.length; i++) {
                fields[i] = emission.powerDb(i) + carriers[i].dbuvM(leastTcaDeg, reach.allHaveTerrain());
            }
            return emission.sum.totalDb(fields) - leastLossDb;
        }
    }
}
