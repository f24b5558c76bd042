package org.borderwave.pci;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares plans with the true minimum, found by trying every assignment of nine PCIs to a few sites. */
class FewestChangesTest {
    private static final int NONE = 99;

    @Test
    void plansAreSeldomAboveTheTrueMinimum() {
        int solvable = 0;
        int minimal = 0;
        int missed = 0;
        int mostExtra = 0;
        for (int seed = 0; seed < 300; seed++) {
            Scene scene = small(new Random(seed * 7919L));
            int least = new Exhaustion(scene).least();
            PciPlan plan = new PciPlanner(scene.network(), Scene.SILENT).plan(PlanRequest.wholeNetwork(1));
            boolean whole = plan.unsolved().isEmpty() && plan.changes().stream().allMatch(PciPlan.Change::inGroup);
            if (whole) {
                assertThat(plan.changes().size()).as("seed %d", seed).isGreaterThanOrEqualTo(least);
            }
            if (least > 0 && least < NONE) {
                solvable++;
                missed += whole ? 0 : 1;
                minimal += whole && plan.changes().size() == least ? 1 : 0;
                mostExtra = Math.max(mostExtra, whole ? plan.changes().size() - least : 0);
            }
        }
        System.out.printf(
                "PCI plans: %d cases, %d at the minimum, at most %d changes over, %d with a split group or a finding left%n",
                solvable, minimal, mostExtra, missed);
        assertThat(solvable).isGreaterThan(150);
        assertThat(minimal).isGreaterThanOrEqualTo(solvable * 90 / 100);
        assertThat(missed).isLessThanOrEqualTo(solvable * 3 / 100);
    }

    @Test
    void theCoverOfASmallGraphIsTheLightest() {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int size = random.nextInt(2, 11);
            int[] weights = random.ints(size, 1, 4).toArray();
            List<BitSet> adjacent =
                    IntStream.range(0, size).mapToObj(i -> new BitSet()).toList();
            List<Integer> edges = new ArrayList<>();
            for (int i = 0; i < size * 3 / 2; i++) {
                int a = random.nextInt(size);
                int b = (a + random.nextInt(1, size)) % size;
                adjacent.get(a).set(b);
                adjacent.get(b).set(a);
                edges.add(1 << a | 1 << b);
            }
            int lightest = IntStream.range(0, 1 << size)
                    .filter(chosen -> edges.stream().allMatch(edge -> (edge & chosen) != 0))
                    .map(chosen -> IntStream.range(0, size)
                            .map(i -> (chosen >> i & 1) * weights[i])
                            .sum())
                    .min()
                    .orElseThrow();
            BitSet cover = Cover.of(adjacent, weights);
            assertThat(edges).allMatch(edge -> (edge & cover.toLongArray()[0]) != 0);
            assertThat(cover.stream().map(i -> weights[i]).sum()).isEqualTo(lightest);
        }
    }

    private static Scene small(Random random) {
        var scene = new Scene().assign(Scene.range(0, 8), Scene.range(9, 503));
        for (int site = random.nextInt(2, 5); site > 0; site--) {
            var pcis = new Integer[random.nextInt(1, 4)];
            int first = 3 * random.nextInt(3);
            for (int i = 0; i < pcis.length; i++) {
                pcis[i] = random.nextInt(4) == 0 ? random.nextInt(12) : first + i;
            }
            scene.site(1, random.nextDouble(35), -random.nextDouble(8), pcis);
        }
        return scene.site(3, random.nextDouble(70), random.nextDouble(20), random.nextInt(12));
    }

    /** A site either keeps all its PCIs or ends in one group, and no new PCI is one that an own neighbour has. */
    private static final class Exhaustion {
        private final List<PciCarrier> original;
        private final BruteForce rules;
        private int least = NONE;

        Exhaustion(Scene scene) {
            original = scene.carriers;
            rules = new BruteForce(scene.network(), Scene.SILENT);
        }

        int least() {
            // The rival's cell stands throughout; the others lose their PCIs until their turn comes.
            List<PciCarrier> board = new ArrayList<>(original);
            board.replaceAll(carrier -> carrier.licenseeId() == 1 ? carrier.withPci(null) : carrier);
            extend(board, 0, 0);
            return least;
        }

        private void extend(List<PciCarrier> board, int from, int changes) {
            if (changes >= least || !sound(board)) {
                return;
            }
            if (from == original.size() - 1) {
                least = changes;
                return;
            }
            List<PciCarrier> site = original.stream()
                    .filter(c -> c.stationId() == original.get(from).stationId())
                    .toList();
            for (List<Integer> pcis : choices(site)) {
                List<PciCarrier> next = new ArrayList<>(board);
                int changed = 0;
                for (int i = 0; i < site.size(); i++) {
                    next.set(from + i, site.get(i).withPci(pcis.get(i)));
                    changed += pcis.get(i).equals(site.get(i).pci()) ? 0 : 1;
                }
                extend(next, from + site.size(), changes + changed);
            }
        }

        private static List<List<Integer>> choices(List<PciCarrier> site) {
            List<List<Integer>> choices =
                    new ArrayList<>(List.of(site.stream().map(PciCarrier::pci).toList()));
            for (int pci = 0; pci < 9; pci++) {
                for (int step = 1; step <= 2; step++) {
                    int first = pci - pci % 3;
                    choices.add(List.of(pci, first + (pci + step) % 3, first + (pci + 2 * step) % 3)
                            .subList(0, site.size()));
                }
            }
            return choices.stream().distinct().toList();
        }

        private boolean sound(List<PciCarrier> board) {
            for (int i = 0; i < board.size(); i++) {
                PciCarrier a = board.get(i);
                if (a.pci() != null
                        && !a.pci().equals(original.get(i).pci())
                        && board.stream()
                                .anyMatch(b -> !b.equals(a) && a.pci().equals(b.pci()) && rules.km(a, b) <= 10)) {
                    return false;
                }
            }
            String rivalsOwn = "NOT_PREFERENTIAL [" + board.size() + "]";
            return rules.findings(board).stream()
                    .allMatch(found -> found.startsWith("MISSING") || found.equals(rivalsOwn));
        }
    }
}
