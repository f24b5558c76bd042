package org.borderwave.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Collectors;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.Assessor;
import org.borderwave.station.Cell;

/** A whole network on every core, and a tenth of it, to show how the time grows. */
final class NetworkSection implements Section {
    private record Run(List<Assessment> assessments, double seconds, double cpuSeconds) {}

    @Override
    public boolean run(Bench bench) {
        Assessor assessor = bench.warmAssessor();
        List<Cell> cells = bench.network(bench.cells());
        Run tenth = assess(assessor, cells.subList(0, cells.size() / 10));
        Run whole = assess(assessor, cells);
        long toCoordinate = whole.assessments().stream()
                .filter(found -> !found.verdict().exempt())
                .count();
        Bench.report("Cells", cells.size(), 0, "");
        Bench.report("Cells that need coordination", (double) toCoordinate, 0, "");
        Bench.report("Whole network (target: 20,000 cells in 200 s on two cores)", whole.seconds(), 1, "s");
        Bench.report("Whole network", 1000 * whole.cpuSeconds() / cells.size(), 2, "ms of processor time a cell");
        Bench.report("A tenth of it", tenth.seconds(), 1, "s");
        Bench.report(
                "Time for ten times the cells (target: at most 11)", whole.seconds() / tenth.seconds(), 1, "times");
        Bench.report("Processor time for ten times the cells", whole.cpuSeconds() / tenth.cpuSeconds(), 1, "times");
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        try {
            memory.gc();
            Bench.report(
                    "Heap in use, holding every result",
                    memory.getHeapMemoryUsage().getUsed() / 1048576.0,
                    0,
                    "MB");
        } finally {
            Reference.reachabilityFence(whole);
            Reference.reachabilityFence(assessor);
        }
        return whole.assessments().size() == cells.size();
    }

    private static Run assess(Assessor assessor, List<Cell> cells) {
        var cpuSeconds = new DoubleAdder();
        long start = System.nanoTime();
        List<List<Cell>> sites = List.copyOf(cells.stream()
                .collect(Collectors.groupingBy(cell -> cell.site().name()))
                .values());
        List<Assessment> assessments = sites.parallelStream()
                .flatMap(site -> {
                    List<Assessment> found = new ArrayList<>();
                    cpuSeconds.add(Bench.cpuSeconds(() -> found.addAll(assessor.assessAll(site, cell -> false))));
                    return found.stream();
                })
                .toList();
        return new Run(assessments, (System.nanoTime() - start) / 1e9, cpuSeconds.sum());
    }
}
