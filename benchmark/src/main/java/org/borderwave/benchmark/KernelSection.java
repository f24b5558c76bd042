package org.borderwave.benchmark;

import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the {@link KernelBenchmark} under JMH. */
final class KernelSection implements Section {
    @Override
    public boolean run(Bench bench) throws RunnerException {
        var options = new OptionsBuilder()
                .include(KernelBenchmark.class.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        for (RunResult result : new Runner(options).run()) {
            boolean kernel = result.getParams().getBenchmark().endsWith("kernel");
            Bench.report(
                    kernel ? "Specialised kernel (target: at most 0.25)" : "General P.1546",
                    result.getPrimaryResult().getScore(),
                    3,
                    "µs a path");
        }
        return true;
    }
}
