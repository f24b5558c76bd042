package org.borderwave.pci;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.borderwave.territory.Country;

/** Which PCIs the split and the arrangements give to each carrier of one channel. */
final class Preferences {
    private final PciChannel channel;
    private final List<PciAssignment> assignments;
    private final Map<Country, BitSet> split = new EnumMap<>(Country.class);
    /** The licensees with a carrier or a block on this centre frequency. */
    private final Map<Country, Set<Long>> aligned = new EnumMap<>(Country.class);

    private final Map<Node, List<PciAssignment>> applying = new HashMap<>();
    private final Map<Node, Share> shares = new HashMap<>();

    /** Its PCIs are shared, and must not be changed. */
    record Share(BitSet pcis, boolean byArrangement) {}

    Preferences(PciNetwork network, PciChannel channel) {
        this.channel = channel;
        assignments = network.assignments();
        for (Country country : Country.values()) {
            split.put(country, network.rules().pcisOf(country, channel.technology()));
        }
        network.carriers()
                .forEach(carrier -> align(
                        carrier.country(),
                        carrier.licenseeId(),
                        carrier.channel().centreMhz()));
        network.blocks().forEach(block -> align(block.country(), block.licenseeId(), block.centreMhz()));
    }

    boolean isAligned(Country country) {
        return aligned.containsKey(country.neighbour());
    }

    boolean binds(Node node) {
        return node.inBorderArea && isAligned(node.carrier.country());
    }

    /** What is preferential toward every aligned neighbour: an arrangement does not bind those outside it. */
    Share of(Node node) {
        return shares.computeIfAbsent(node, key -> {
            Set<Long> neighbours = aligned.get(node.carrier.country().neighbour());
            if (neighbours == null || applying(node).isEmpty()) {
                return under(applying(node), node);
            }
            var pcis = everyPci();
            boolean byArrangement = false;
            for (long neighbour : neighbours) {
                Share share = toward(node, neighbour);
                pcis.and(share.pcis());
                byArrangement |= share.byArrangement();
            }
            return new Share(pcis, byArrangement);
        });
    }

    Share toward(Node node, long neighbourId) {
        return under(
                applying(node).stream()
                        .filter(assignment -> assignment.concerns(neighbourId, channel))
                        .toList(),
                node);
    }

    private Share under(List<PciAssignment> agreed, Node node) {
        if (agreed.isEmpty()) {
            return new Share(Objects.requireNonNull(split.get(node.carrier.country())), false);
        }
        var pcis = everyPci();
        for (PciAssignment assignment : agreed) {
            var assigned = new BitSet();
            assignment
                    .pcisByLicensee()
                    .getOrDefault(node.carrier.licenseeId(), Set.of())
                    .forEach(assigned::set);
            pcis.and(assigned);
        }
        return new Share(pcis, true);
    }

    private List<PciAssignment> applying(Node node) {
        return applying.computeIfAbsent(
                node,
                key -> assignments.stream()
                        .filter(assignment -> assignment.concerns(node.carrier.licenseeId(), channel)
                                && assignment.area().test(node.carrier.position()))
                        .toList());
    }

    private BitSet everyPci() {
        var pcis = new BitSet();
        pcis.set(0, PciRules.pciCount(channel.technology()));
        return pcis;
    }

    private void align(Country country, long licenseeId, double centreMhz) {
        if (PciChannel.hertz(centreMhz) == PciChannel.hertz(channel.centreMhz())) {
            aligned.computeIfAbsent(country, key -> new HashSet<>()).add(licenseeId);
        }
    }
}
