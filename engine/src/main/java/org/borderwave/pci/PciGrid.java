package org.borderwave.pci;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borderwave.territory.Country;

/**
 * One channel's PCIs as a viewer may see them: a rival's use shows only where it gives the viewer a finding.
 *
 * @param aligned whether the other side has this centre frequency, so that the split binds in the border area
 * @param squares in order of PCI: 504 for LTE and 1008 for NR
 */
public record PciGrid(PciChannel channel, boolean aligned, List<Square> squares) implements Serializable {
    /**
     * One PCI.
     *
     * @param holder under the split
     * @param byArrangement whether an arrangement assigns it, in some area, to a licensee that the viewer answers for
     * @param users the viewer's carriers that have it
     * @param usersInBorderArea how many of those are in the border area
     * @param findings the kinds of finding on it that involve the viewer's carriers, gravest first
     */
    public record Square(
            int pci,
            PciSet set,
            Country holder,
            boolean byArrangement,
            List<CarrierId> users,
            int usersInBorderArea,
            List<PciFinding.Kind> findings)
            implements Serializable {}

    public PciGrid {
        squares = List.copyOf(squares);
    }

    public static PciGrid of(
            PciNetwork network, PciChannel channel, Collection<PciFinding> findings, PciViewer viewer) {
        PciRules rules = network.rules();
        Map<Integer, List<PciCarrier>> users = network.carriers().stream()
                .filter(carrier -> carrier.channel().equals(channel) && carrier.pci() != null)
                .filter(carrier -> viewer.owns(carrier.country(), carrier.licenseeId()))
                .collect(Collectors.groupingBy(PciCarrier::pci));
        Map<Integer, List<PciFinding>> faults = findings.stream()
                .filter(finding -> finding.channel().equals(channel) && finding.pci() != null)
                .filter(finding -> finding.parties().stream().anyMatch(viewer::owns))
                .collect(Collectors.groupingBy(PciFinding::pci));
        Set<Integer> assigned = assigned(network, channel, viewer);
        List<Square> squares = IntStream.range(0, PciRules.pciCount(channel.technology()))
                .mapToObj(pci -> {
                    List<PciCarrier> using = users.getOrDefault(pci, List.of());
                    return new Square(
                            pci,
                            PciSet.of(pci),
                            rules.holderOf(pci),
                            assigned.contains(pci),
                            using.stream().map(PciCarrier::id).toList(),
                            (int) using.stream()
                                    .filter(user -> rules.inBorderArea(user.borderFieldDbuvM()))
                                    .count(),
                            faults.getOrDefault(pci, List.of()).stream()
                                    .map(PciFinding::kind)
                                    .distinct()
                                    .sorted()
                                    .toList());
                })
                .toList();
        return new PciGrid(channel, new Preferences(network, channel).isAligned(viewer.country()), squares);
    }

    private static Set<Integer> assigned(PciNetwork network, PciChannel channel, PciViewer viewer) {
        Set<Long> licensees = Stream.concat(
                        network.blocks().stream()
                                .filter(block -> viewer.owns(block.country(), block.licenseeId()))
                                .map(BlockCentre::licenseeId),
                        network.carriers().stream()
                                .filter(carrier -> viewer.owns(carrier.country(), carrier.licenseeId()))
                                .map(PciCarrier::licenseeId))
                .collect(Collectors.toSet());
        return network.assignments().stream()
                .flatMap(assignment -> assignment.pcisByLicensee().entrySet().stream()
                        .filter(party ->
                                licensees.contains(party.getKey()) && assignment.concerns(party.getKey(), channel)))
                .flatMap(party -> party.getValue().stream())
                .collect(Collectors.toSet());
    }
}
