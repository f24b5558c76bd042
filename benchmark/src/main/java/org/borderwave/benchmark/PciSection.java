package org.borderwave.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.borderwave.pci.PciCarrier;
import org.borderwave.pci.PciChecker;
import org.borderwave.pci.PciFinding;
import org.borderwave.pci.PciNetwork;
import org.borderwave.pci.PciPlan;
import org.borderwave.pci.PciPlanner;
import org.borderwave.pci.PlanRequest;

/** PCI checks and plans on the assessed network, whose PCIs are drawn at random. Each run starts with nothing cached. */
final class PciSection implements Section {
    private static final int SAVES = 40;

    private record Checked(List<PciFinding> findings, double seconds) {}

    private record Planned(PciPlan plan, int cells, double seconds) {}

    @Override
    public boolean run(Bench bench) {
        PciRegion region = PciRegion.assessed(bench);
        PciRegion quarter = region.first(bench.cells() / 4);
        check(quarter);
        plan(quarter, Integer.MAX_VALUE);

        Checked checked = check(region);
        Bench.report("Cells", bench.cells(), 0, "");
        Bench.report("Findings", checked.findings().size(), 0, "");
        Bench.report("Whole check (target: 20,000 cells in 5 s)", checked.seconds(), 2, "s of processor time");
        boolean right = saves(region, checked.findings());

        Planned planned = plan(region, bench.cells() / 10);
        Bench.report("Border cells planned", planned.cells(), 0, "");
        Bench.report("Findings cleared", planned.plan().clearedKeys().size(), 0, "");
        Bench.report("Changes", planned.plan().changes().size(), 0, "");
        for (PciPlan.Obstacle obstacle : PciPlan.Obstacle.values()) {
            long left = planned.plan().unsolved().stream()
                    .filter(unsolved -> unsolved.obstacle() == obstacle)
                    .count();
            Bench.report("Unsolved: " + obstacle, (double) left, 0, "");
        }
        Bench.report("Plan (target: 2,000 cells in 10 s)", planned.seconds(), 2, "s of processor time");
        Set<String> before = keys(checked.findings());
        Set<String> after = keys(new PciChecker(region.network().after(planned.plan()), region.fields()).all());
        right &= before.containsAll(after)
                && planned.plan().clearedKeys().stream().noneMatch(after::contains);

        PciRegion tenfold = quarter.copies(10);
        Bench.report(
                "Check of ten times the area (target: about 10)",
                check(tenfold).seconds() / check(quarter).seconds(),
                1,
                "times");
        Bench.report(
                "Plan of ten times the area (target: about 10)",
                plan(tenfold, Integer.MAX_VALUE).seconds()
                        / plan(quarter, Integer.MAX_VALUE).seconds(),
                1,
                "times");
        return right;
    }

    private static boolean saves(PciRegion region, List<PciFinding> all) {
        PciNetwork network = region.network();
        List<PciCarrier> border = borderCarriers(network);
        List<PciCarrier> saved = border.subList(0, Math.min(SAVES, border.size()));
        List<Boolean> agreed = new ArrayList<>();
        double involving = 0;
        double updating = 0;
        double suggesting = 0;
        for (PciCarrier carrier : saved) {
            Set<Long> cell = Set.of(carrier.id().cellId());
            List<PciFinding> own = new ArrayList<>();
            List<PciFinding> updated = new ArrayList<>();
            involving += Bench.cpuSeconds(() -> own.addAll(new PciChecker(network, region.fields()).involving(cell)));
            updating += Bench.cpuSeconds(
                    () -> updated.addAll(new PciChecker(network, region.fields()).afterChangeTo(cell, all)));
            suggesting += Bench.cpuSeconds(() -> new PciPlanner(network, region.fields()).suggest(carrier.id()));
            agreed.add(updated.equals(all)
                    && own.equals(all.stream()
                            .filter(finding -> finding.involvesAny(cell))
                            .toList()));
        }
        Bench.report("One cell's findings", 1000 * involving / saved.size(), 0, "ms");
        Bench.report("Every finding, after a change to one cell", 1000 * updating / saved.size(), 0, "ms");
        Bench.report("Suggestions for one carrier", 1000 * suggesting / saved.size(), 0, "ms");
        return !agreed.contains(false);
    }

    private static Checked check(PciRegion region) {
        PciNetwork network = region.network();
        List<PciFinding> findings = new ArrayList<>();
        double seconds = Bench.cpuSeconds(() -> findings.addAll(new PciChecker(network, region.fields()).all()));
        return new Checked(findings, seconds);
    }

    private static Planned plan(PciRegion region, int mostCells) {
        PciNetwork network = region.network();
        Set<Long> cells = borderCarriers(network).stream()
                .map(carrier -> carrier.id().cellId())
                .distinct()
                .limit(mostCells)
                .collect(Collectors.toSet());
        var request = new PlanRequest(PciRegion.IRISH_LICENSEE, cells, Set.of(), Set.of());
        List<PciPlan> plans = new ArrayList<>();
        double seconds = Bench.cpuSeconds(() -> plans.add(new PciPlanner(network, region.fields()).plan(request)));
        return new Planned(plans.get(0), cells.size(), seconds);
    }

    private static List<PciCarrier> borderCarriers(PciNetwork network) {
        return network.carriers().stream()
                .filter(carrier -> carrier.licenseeId() == PciRegion.IRISH_LICENSEE)
                .filter(carrier -> network.rules().inBorderArea(carrier.borderFieldDbuvM()))
                .toList();
    }

    private static Set<String> keys(List<PciFinding> findings) {
        return findings.stream().map(PciFinding::key).collect(Collectors.toSet());
    }
}
