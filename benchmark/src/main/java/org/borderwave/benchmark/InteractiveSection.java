package org.borderwave.benchmark;

import java.util.List;
import java.util.function.Consumer;
import org.borderwave.advice.Advisor;
import org.borderwave.assessment.Assessor;
import org.borderwave.station.Cell;

/** What a person waits for: one verdict, one line's chart, one cell's advice. */
final class InteractiveSection implements Section {
    private static final int CELLS = 300;

    @Override
    public boolean run(Bench bench) {
        Assessor assessor = bench.warmAssessor();
        var advisor = new Advisor(assessor);
        List<Cell> cells = bench.network(Math.min(CELLS, bench.cells()));
        measure("One verdict", cells, cell -> assessor.assess(cell, false));
        List<Cell> failing = cells.stream()
                .filter(cell -> !assessor.assess(cell, false).verdict().exempt())
                .toList();
        if (!failing.isEmpty()) {
            measure("Field along the 0 km line", failing, cell -> assessor.alongLine(cell, 0));
            measure("All four kinds of advice", failing, cell -> advisor.advise(cell, false));
        }
        return true;
    }

    private static void measure(String what, List<Cell> cells, Consumer<Cell> work) {
        double[] ms = cells.stream()
                .mapToDouble(cell -> 1000 * Bench.cpuSeconds(() -> work.accept(cell)))
                .sorted()
                .toArray();
        Bench.report(what + ", median of " + ms.length, ms[ms.length / 2], 1, "ms of processor time");
        Bench.report(what + ", slowest", ms[ms.length - 1], 1, "ms of processor time");
    }
}
