package org.borderwave.offline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.Assessor;
import org.borderwave.station.Cell;
import org.borderwave.territory.Position;

/** Assesses a list of cells on every core. */
final class ParallelAssessment {
    private static final long PROGRESS_EVERY_NANOS = 5_000_000_000L;
    // Tile by tile, so that terrain once decoded is used up before it leaves the cache.
    private static final Comparator<Position> BY_PLACE = Comparator.comparingDouble(
                    (Position it) -> Math.floor(it.latitudeDeg()))
            .thenComparingDouble(Position::longitudeDeg)
            .thenComparingDouble(Position::latitudeDeg);

    private final Assessor assessor;
    private final boolean lteBothSides;
    private final boolean exhaustive;
    private int done;
    private long lastToldNanos = System.nanoTime();

    ParallelAssessment(Assessor assessor, boolean lteBothSides, boolean exhaustive) {
        this.assessor = assessor;
        this.lteBothSides = lteBothSides;
        this.exhaustive = exhaustive;
    }

    /** In the order given. */
    List<AssessedCell> of(List<Cell> cells, Consumer<String> tell) {
        List<List<Integer>> sites = bySite(cells);
        AssessedCell[] results = new AssessedCell[cells.size()];
        // Sites differ widely in cost, so each thread takes the next one as it becomes free.
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(thread -> {
                    try {
                        for (int site; (site = next.getAndIncrement()) < sites.size(); ) {
                            List<Integer> indices = sites.get(site);
                            List<Assessment> assessed =
                                    assess(indices.stream().map(cells::get).toList());
                            for (int i = 0; i < indices.size(); i++) {
                                results[indices.get(i)] = new AssessedCell(cells.get(indices.get(i)), assessed.get(i));
                            }
                            count(indices.size(), cells.size(), tell);
                        }
                    } finally {
                        next.set(sites.size());
                    }
                });
        return List.of(results);
    }

    private List<Assessment> assess(List<Cell> cells) {
        return exhaustive
                ? cells.stream()
                        .map(cell -> assessor.assessExhaustively(cell, lteBothSides))
                        .toList()
                : assessor.assessAll(cells, cell -> lteBothSides);
    }

    private static List<List<Integer>> bySite(List<Cell> cells) {
        List<Integer> order = IntStream.range(0, cells.size())
                .boxed()
                .sorted(Comparator.comparing(index -> cells.get(index).site().position(), BY_PLACE))
                .toList();
        List<List<Integer>> sites = new ArrayList<>();
        Position last = null;
        for (int index : order) {
            Position position = cells.get(index).site().position();
            if (!position.equals(last)) {
                sites.add(new ArrayList<>());
            }
            sites.get(sites.size() - 1).add(index);
            last = position;
        }
        return sites;
    }

    private synchronized void count(int more, int all, Consumer<String> tell) {
        done += more;
        if (System.nanoTime() - lastToldNanos > PROGRESS_EVERY_NANOS) {
            lastToldNanos = System.nanoTime();
            tell.accept("Assessed " + done + " of " + all + " cells");
        }
    }
}
