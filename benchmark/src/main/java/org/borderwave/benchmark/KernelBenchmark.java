package org.borderwave.benchmark;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.borderwave.propagation.Kernel;
import org.borderwave.propagation.P1546;
import org.borderwave.propagation.RadioPath;
import org.borderwave.propagation.SeaZone;
import org.borderwave.propagation.Surroundings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One prediction at the MoU's settings, over random paths: a third each land, sea and mixed, a sixth with h1 under 10 m. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(KernelBenchmark.PATHS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KernelBenchmark {
    static final int PATHS = 4096;

    private final Kernel kernel = new Kernel(806, 10, 3);
    private final RadioPath[] paths = new RadioPath[PATHS];
    private final double[] tcaDeg = new double[PATHS];
    private final double[] eff1Deg = new double[PATHS];

    public KernelBenchmark() {
        var random = new Random(1546);
        for (int i = 0; i < PATHS; i++) {
            double km = 0.5 * Math.pow(800, random.nextDouble());
            double sea = random.nextInt(3) == 0 ? random.nextDouble() : random.nextInt(2);
            double h1 = random.nextInt(6) == 0 ? random.nextDouble(-100, 10) : 10 * Math.pow(60, random.nextDouble());
            Surroundings area = sea > 0 && random.nextBoolean() ? Surroundings.SEA : Surroundings.RURAL;
            tcaDeg[i] = random.nextDouble(-2, 5);
            eff1Deg[i] = random.nextDouble(-2, 3);
            paths[i] = new RadioPath(
                    806,
                    10,
                    km * (1 - sea),
                    km * sea,
                    SeaZone.COLD_SEA,
                    h1,
                    30,
                    3,
                    area,
                    10,
                    null,
                    tcaDeg[i],
                    eff1Deg[i],
                    random.nextDouble(400),
                    random.nextDouble(400));
        }
    }

    @Benchmark
    public double kernel() {
        double sum = 0;
        for (int i = 0; i < PATHS; i++) {
            RadioPath path = paths[i];
            double riseM = path.txGroundM() + path.haM() - path.rxGroundM() - path.h2M();
            sum += kernel.fieldDbuvM(
                    path.distanceKm(),
                    path.seaKm() / path.distanceKm(),
                    path.h1M(),
                    riseM,
                    path.area() == Surroundings.SEA,
                    tcaDeg[i],
                    eff1Deg[i]);
        }
        return sum;
    }

    @Benchmark
    public double general() {
        double sum = 0;
        for (RadioPath path : paths) {
            sum += P1546.fieldDbuvM(path);
        }
        return sum;
    }
}
