package org.borderwave.pci;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.borderwave.station.Technology;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The carriers of one channel, indexed by place and by site. */
final class CoChannel {
    /** No degree of latitude is shorter, nor any of longitude at the equator. */
    private static final double LEAST_KM_PER_DEG = 110;

    final PciChannel channel;
    final PciRules rules;
    final List<Node> nodes = new ArrayList<>();

    private final Map<CarrierId, Node> byId = new HashMap<>();
    private final Map<Long, List<Node>> byStation = new HashMap<>();
    private final Map<Node, List<Node>> neighbours = new HashMap<>();
    private final STRtree tree = new STRtree();

    private CoChannel(PciChannel channel, List<PciCarrier> carriers, PciRules rules) {
        this.channel = channel;
        this.rules = rules;
        int repeat = 0;
        for (PciCarrier carrier : carriers) {
            long cellId = carrier.id().cellId();
            repeat = !nodes.isEmpty() && nodes.get(nodes.size() - 1).cellId() == cellId ? repeat + 1 : 0;
            var node = new Node(carrier, nodes.size(), cellId + (repeat == 0 ? "" : "." + repeat), rules);
            nodes.add(node);
            byId.put(carrier.id(), node);
            byStation
                    .computeIfAbsent(carrier.stationId(), id -> new ArrayList<>())
                    .add(node);
            tree.insert(box(node, 0), node);
        }
    }

    /** The channels that have a carrier which passes the test. */
    static List<CoChannel> of(PciNetwork network, Predicate<PciCarrier> wanted) {
        Map<PciChannel, List<PciCarrier>> byChannel = new LinkedHashMap<>();
        for (PciCarrier carrier : network.carriers()) {
            if (carrier.channel().technology() != Technology.OTHER) {
                byChannel
                        .computeIfAbsent(carrier.channel(), channel -> new ArrayList<>())
                        .add(carrier);
            }
        }
        return byChannel.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(wanted))
                .map(entry -> new CoChannel(entry.getKey(), entry.getValue(), network.rules()))
                .toList();
    }

    int pciCount() {
        return PciRules.pciCount(channel.technology());
    }

    Node node(CarrierId id) {
        return Objects.requireNonNull(byId.get(id));
    }

    /** Its site's sectors on this channel, itself included. */
    List<Node> sectors(Node node) {
        return Objects.requireNonNull(byStation.get(node.carrier.stationId()));
    }

    /** Beyond three sectors, some must be equal mod 3. */
    int mostEqualMod3(Node node) {
        return (sectors(node).size() + 2) / 3;
    }

    /** A rival in the same country is nobody's neighbour: the MoU has no say between them. */
    boolean areNeighbours(Node a, Node b) {
        return a.cellId() != b.cellId()
                && (a.isForeignTo(b) || a.sharesLicenseeWith(b))
                && a.isWithin(rules.neighbourKm(), b);
    }

    List<Node> neighbours(Node node) {
        return neighbours.computeIfAbsent(node, centre -> {
            List<Node> found = new ArrayList<>();
            around(centre, rules.neighbourKm(), other -> {
                if (areNeighbours(centre, other)) {
                    found.add(other);
                }
            });
            found.sort(Comparator.comparingInt(other -> other.index));
            return found;
        });
    }

    /** Visits every carrier within the distance, and some beyond it. */
    void around(Node centre, double km, Consumer<Node> visitor) {
        tree.query(box(centre, km), item -> visitor.accept((Node) item));
    }

    private static Envelope box(Node node, double km) {
        double latitude = node.carrier.position().latitudeDeg();
        double longitude = node.carrier.position().longitudeDeg();
        double north = km / LEAST_KM_PER_DEG;
        double east = north / Math.cos(Math.toRadians(Math.abs(latitude) + north));
        return new Envelope(longitude - east, longitude + east, latitude - north, latitude + north);
    }
}
