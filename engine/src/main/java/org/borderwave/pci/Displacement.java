package org.borderwave.pci;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.borderwave.pci.GroupSearch.Option;
import org.jspecify.annotations.Nullable;

/** Gives a trio a group that only one other of the licensee's trios stands in the way of, and moves that one. */
final class Displacement {
    private static final int MOST_TRIED = 12;
    /** Two trios cannot need more changes than this. */
    private static final int ANY_COST = 6;

    private final Board board;
    private final Targets targets;
    private final GroupSearch search;
    private final Map<Node, Trio> trioOf;

    /** The cost is the number of changes that it adds to the plan. */
    private record Move(Option taken, Trio displaced, Option elsewhere, int cost) {}

    Displacement(Board board, Targets targets, GroupSearch search, Map<Node, Trio> trioOf) {
        this.board = board;
        this.targets = targets;
        this.search = search;
        this.trioOf = trioOf;
    }

    void make(Trio trio) {
        makeCheapest(trio, search.options(trio), ANY_COST);
    }

    void makeIfItSaves(Trio trio) {
        int changes = trio.changes(board);
        makeCheapest(
                trio,
                search.options(trio).stream()
                        .filter(option -> option.changes < changes)
                        .toList(),
                -1);
    }

    private void makeCheapest(Trio trio, List<Option> options, int mostCost) {
        Move best = null;
        int tried = 0;
        for (int i = 0; i < options.size() && tried < MOST_TRIED; i++) {
            Trio other = soleBlocker(trio, options.get(i));
            if (other != null) {
                tried++;
                Move move = move(trio, options.get(i), other);
                if (move != null && move.cost <= (best == null ? mostCost : best.cost - 1)) {
                    best = move;
                }
            }
        }
        if (best != null) {
            trio.set(board, best.taken.pcis);
            best.displaced.set(board, best.elsewhere.pcis);
        }
    }

    private @Nullable Move move(Trio trio, Option taken, Trio other) {
        int[] before = trio.pcis(board);
        int changesBefore = trio.changes(board) + other.changes(board);
        trio.set(board, taken.pcis);
        Option elsewhere = search.best(other).orElse(null);
        trio.set(board, before);
        return elsewhere == null
                ? null
                : new Move(taken, other, elsewhere, taken.changes + elsewhere.changes - changesBefore);
    }

    private @Nullable Trio soleBlocker(Trio trio, Option option) {
        List<Node> blockers = IntStream.range(0, option.pcis.length)
                .boxed()
                .flatMap(sector -> search.blockers(trio, sector, option.pcis[sector]))
                .toList();
        boolean sole = blockers.stream().allMatch(targets::mayChange)
                && blockers.stream().map(trioOf::get).distinct().count() == 1;
        return sole && search.suitsSite(trio, option.pcis) ? Objects.requireNonNull(trioOf.get(blockers.get(0))) : null;
    }
}
