package org.borderwave.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.Assessor;
import org.borderwave.station.Cell;

/** The default search against the full scan, on the same cells. */
final class SearchSection implements Section {
    private static final double TOLERANCE_DB = 0.001;

    private record Scan(Assessment assessment, double seconds) {}

    @Override
    public boolean run(Bench bench) {
        Assessor assessor = bench.warmAssessor();
        List<Cell> cells = bench.network(bench.compared());
        List<Assessment> searched = new ArrayList<>();
        double together = Bench.cpuSeconds(() -> searched.addAll(assessor.assessAll(cells, cell -> false)));
        double apart = Bench.cpuSeconds(() -> cells.forEach(cell -> assessor.assess(cell, false)));
        List<Scan> scans =
                cells.parallelStream().map(cell -> scan(assessor, cell)).toList();
        double scanning = scans.stream().mapToDouble(Scan::seconds).sum();
        double difference = 0;
        for (int i = 0; i < cells.size(); i++) {
            for (int line = 0; line < searched.get(i).lines().size(); line++) {
                double found = searched.get(i).lines().get(line).fieldDbuvM();
                difference = Math.max(
                        difference,
                        Math.abs(found
                                - scans.get(i).assessment().lines().get(line).fieldDbuvM()));
            }
        }
        Bench.report("Cells compared", cells.size(), 0, "");
        Bench.report("Full scan", 1000 * scanning / cells.size(), 0, "ms of processor time a cell");
        Bench.report(
                "Default search, sharing each site", 1000 * together / cells.size(), 2, "ms of processor time a cell");
        Bench.report("Default search, each cell alone", 1000 * apart / cells.size(), 2, "ms of processor time a cell");
        Bench.report("Faster, sharing each site (target: at least 100)", scanning / together, 0, "times");
        Bench.report("Faster, each cell alone", scanning / apart, 0, "times");
        Bench.report("Greatest difference on any line (target: at most 0.001)", difference, 6, "dB");
        return difference <= TOLERANCE_DB;
    }

    private static Scan scan(Assessor assessor, Cell cell) {
        List<Assessment> result = new ArrayList<>();
        double seconds = Bench.cpuSeconds(() -> result.add(assessor.assessExhaustively(cell, false)));
        return new Scan(result.get(0), seconds);
    }
}
