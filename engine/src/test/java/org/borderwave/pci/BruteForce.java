package org.borderwave.pci;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Position;

/** The default rules written out over all pairs, with no index and no bound. */
final class BruteForce {
    private final Map<List<Position>, Double> distances = new ConcurrentHashMap<>();
    private final PciNetwork network;
    private final FieldPredictor predictor;

    BruteForce(PciNetwork network, FieldPredictor predictor) {
        this.network = network;
        this.predictor = predictor;
    }

    static Set<String> describe(List<PciFinding> findings) {
        return findings.stream()
                .map(f -> f.kind() + " "
                        + f.parties().stream().map(p -> p.carrier().cellId()).toList()
                        + (f.kind() == PciFinding.Kind.COLLISION ? " " + f.preferred() : ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Set<String> findings(List<PciCarrier> carriers) {
        Set<String> found = new TreeSet<>();
        for (PciCarrier a : carriers) {
            if (a.channel().technology() == Technology.OTHER) {
                continue;
            }
            List<PciCarrier> same = carriers.stream()
                    .filter(b -> b.channel().equals(a.channel()))
                    .toList();
            List<PciCarrier> numbered =
                    same.stream().filter(b -> b.pci() != null).toList();
            if (a.borderFieldDbuvM() > 41) {
                if (a.pci() == null) {
                    found.add("MISSING " + ids(List.of(a)));
                } else if (!aligned(a).stream().allMatch(other -> prefers(a, a.pci(), other))) {
                    found.add("NOT_PREFERENTIAL " + ids(List.of(a)));
                }
                addConfusions(a, numbered, found);
            }
            if (a.pci() != null) {
                addCollisions(a, numbered, found);
                long sectors = same.stream()
                        .filter(b -> b.stationId() == a.stationId())
                        .count();
                List<PciCarrier> equal = numbered.stream()
                        .filter(b -> b.stationId() == a.stationId() && (b.pci() - a.pci()) % 3 == 0)
                        .toList();
                if (a.borderFieldDbuvM() > 41 && equal.size() > Math.ceil(sectors / 3.0)) {
                    found.add("MOD_3 " + ids(equal));
                }
            }
        }
        return found;
    }

    Set<Long> aligned(PciCarrier a) {
        Set<Long> licensees = new HashSet<>();
        double mhz = a.channel().centreMhz();
        network.carriers().stream()
                .filter(b -> b.country() != a.country() && b.channel().centreMhz() == mhz)
                .forEach(b -> licensees.add(b.licenseeId()));
        network.blocks().stream()
                .filter(b -> b.country() != a.country() && b.centreMhz() == mhz)
                .forEach(b -> licensees.add(b.licenseeId()));
        return licensees;
    }

    boolean prefers(PciCarrier a, int pci, long other) {
        List<PciAssignment> agreed = network.assignments().stream()
                .filter(x -> x.pcisByLicensee().keySet().containsAll(List.of(a.licenseeId(), other)))
                .filter(x -> x.area().test(a.position()))
                .filter(x -> x.range().lowMhz() <= a.channel().centreMhz()
                        && a.channel().centreMhz() <= x.range().highMhz())
                .toList();
        if (agreed.isEmpty()) {
            return (pci % 504 <= 167 || pci % 504 >= 420) == (a.country() == Country.IRELAND);
        }
        return agreed.stream()
                .allMatch(x -> x.pcisByLicensee().get(a.licenseeId()).contains(pci));
    }

    double km(PciCarrier a, PciCarrier b) {
        return distances.computeIfAbsent(
                List.of(a.position(), b.position()), ends -> Geodesy.distanceKm(ends.get(0), ends.get(1)));
    }

    private void addCollisions(PciCarrier a, List<PciCarrier> numbered, Set<String> found) {
        for (PciCarrier b : numbered) {
            if (a.id().cellId() < b.id().cellId()
                    && a.country() != b.country()
                    && a.pci().equals(b.pci())
                    && (km(a, b) <= 30
                            || predictor.fieldDbuvM(a.id().cellId(), b.position()) > 41
                            || predictor.fieldDbuvM(b.id().cellId(), a.position()) > 41)) {
                boolean toA = prefers(a, a.pci(), b.licenseeId());
                boolean toB = prefers(b, b.pci(), a.licenseeId());
                Country holder = toA && !toB ? a.country() : toB && !toA ? b.country() : null;
                found.add("COLLISION " + ids(List.of(a, b)) + " " + holder);
            }
        }
    }

    private void addConfusions(PciCarrier a, List<PciCarrier> numbered, Set<String> found) {
        numbered.stream()
                .filter(b -> !b.equals(a)
                        && (b.country() != a.country() || b.licenseeId() == a.licenseeId())
                        && km(a, b) <= 10)
                .collect(Collectors.groupingBy(PciCarrier::pci))
                .forEach((pci, sharers) -> {
                    List<PciCarrier> parties = new ArrayList<>(sharers);
                    parties.add(0, a);
                    if (sharers.size() > 1) {
                        found.add("CONFUSION " + ids(parties));
                    }
                });
    }

    private static List<Long> ids(List<PciCarrier> carriers) {
        return carriers.stream().map(c -> c.id().cellId()).toList();
    }
}
