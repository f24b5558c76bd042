package org.borderwave.pci;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.borderwave.pci.PciFinding.Kind;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong on one channel. Each method gives the findings that involve a carrier in its scope. */
final class ChannelCheck {
    private static final int ROUNDING_KM = 5;

    final CoChannel carriers;
    final Preferences preferences;
    final Conflicts conflicts;

    ChannelCheck(PciNetwork network, CoChannel carriers, FieldPredictor predictor) {
        this.carriers = carriers;
        preferences = new Preferences(network, carriers.channel);
        conflicts = new Conflicts(carriers, predictor);
    }

    List<PciFinding> all(Predicate<Node> scope) {
        List<PciFinding> found = withoutPrediction(scope);
        found.addAll(collisions(scope));
        return found;
    }

    List<PciFinding> collisions(Predicate<Node> scope) {
        List<PciFinding> found = new ArrayList<>();
        for (List<Node> sharers : byPci(carriers.nodes).values()) {
            for (Node a : sharers.stream().filter(scope).toList()) {
                for (Node b : sharers) {
                    // A pair wholly in scope is met twice, and taken once.
                    if (a.isForeignTo(b) && (a.index < b.index || !scope.test(b)) && conflicts.wouldCollide(a, b)) {
                        found.add(a.index < b.index ? collision(a, b) : collision(b, a));
                    }
                }
            }
        }
        return found;
    }

    List<PciFinding> withoutPrediction(Predicate<Node> scope) {
        List<PciFinding> found = new ArrayList<>();
        var maybeConfused = new boolean[carriers.nodes.size()];
        for (Node node : carriers.nodes) {
            if (scope.test(node)) {
                addOwnFault(node, found);
                maybeConfused[node.index] = true;
                carriers.neighbours(node).forEach(neighbour -> maybeConfused[neighbour.index] = true);
            }
        }
        for (Node node : carriers.nodes) {
            if (node.inBorderArea && maybeConfused[node.index]) {
                addConfusions(node, scope, found);
            }
            if (carriers.sectors(node).get(0).index == node.index) {
                addAdvice(node, scope, found);
            }
        }
        return found;
    }

    private void addOwnFault(Node node, List<PciFinding> found) {
        if (node.pci == Node.NO_PCI) {
            if (node.inBorderArea) {
                found.add(finding(Kind.MISSING, node.label, null, List.of(node), null, false, null));
            }
        } else if (preferences.binds(node) && !preferences.of(node).pcis().get(node.pci)) {
            boolean agreed = preferences.of(node).byArrangement();
            Country holder = agreed ? null : node.carrier.country().neighbour();
            found.add(finding(Kind.NOT_PREFERENTIAL, node.label, node.pci, List.of(node), holder, agreed, null));
        }
    }

    private void addConfusions(Node confused, Predicate<Node> scope, List<PciFinding> found) {
        byPci(carriers.neighbours(confused)).forEach((pci, sharers) -> {
            if (sharers.size() > 1 && (scope.test(confused) || sharers.stream().anyMatch(scope))) {
                List<Node> parties =
                        Stream.concat(Stream.of(confused), sharers.stream()).toList();
                found.add(finding(Kind.CONFUSION, confused.label, pci, parties, null, false, null));
            }
        });
    }

    private void addAdvice(Node first, Predicate<Node> scope, List<PciFinding> found) {
        List<Node> sectors = carriers.sectors(first);
        if (sectors.stream().noneMatch(scope)) {
            return;
        }
        for (int residue : List.of(0, 1, 2)) {
            List<Node> equal =
                    sectors.stream().filter(node -> node.pci % 3 == residue).toList();
            if (equal.size() > carriers.mostEqualMod3(first)
                    && equal.stream().anyMatch(node -> node.inBorderArea)
                    && equal.stream().anyMatch(scope)) {
                String subject = first.carrier.stationId() + ":" + residue;
                found.add(finding(Kind.MOD_3, subject, null, equal, null, false, null));
            }
        }
    }

    private PciFinding collision(Node a, Node b) {
        Preferences.Share ofA = preferences.toward(a, b.carrier.licenseeId());
        Preferences.Share ofB = preferences.toward(b, a.carrier.licenseeId());
        boolean toA = ofA.pcis().get(a.pci);
        Country holder = toA == ofB.pcis().get(a.pci) ? null : (toA ? a : b).carrier.country();
        int km = ROUNDING_KM * (int) Math.max(1, Math.round(a.blurred.chordKm(b.blurred) / ROUNDING_KM));
        boolean agreed = ofA.byArrangement() || ofB.byArrangement();
        return finding(Kind.COLLISION, a.label + ":" + b.label, a.pci, List.of(a, b), holder, agreed, km);
    }

    private PciFinding finding(
            Kind kind,
            String subject,
            @Nullable Integer pci,
            List<Node> nodes,
            @Nullable Country holder,
            boolean agreed,
            @Nullable Integer km) {
        PciChannel channel = carriers.channel;
        String key = kind + ":" + channel.technology() + ":" + PciChannel.hertz(channel.centreMhz()) + ":" + subject
                + (pci == null ? "" : ":" + pci);
        return new PciFinding(
                key, kind, channel, pci, nodes.stream().map(Node::party).toList(), holder, agreed, km);
    }

    private static Map<Integer, List<Node>> byPci(List<Node> nodes) {
        Map<Integer, List<Node>> byPci = new HashMap<>();
        for (Node node : nodes) {
            if (node.pci != Node.NO_PCI) {
                byPci.computeIfAbsent(node.pci, pci -> new ArrayList<>()).add(node);
            }
        }
        return byPci;
    }
}
