package org.borderwave.pci;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Position;

/** An invented network either side of a straight border. Licensees 1 and 2 are Irish, and 3 and 4 British. */
final class Scene {
    static final PciChannel LTE_806 = new PciChannel(Technology.LTE, 806);
    static final FieldPredictor SILENT = (cell, point) -> 0;
    private static final Position ORIGIN = new Position(54.3, -7);

    final List<PciCarrier> carriers = new ArrayList<>();
    final List<BlockCentre> blocks = new ArrayList<>();
    final List<PciAssignment> assignments = new ArrayList<>();
    PciChannel channel = LTE_806;
    double borderField = 50;
    private long stations;
    private long cells;

    static Country country(long licensee) {
        return licensee <= 2 ? Country.IRELAND : Country.UNITED_KINGDOM;
    }

    static Set<Integer> range(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().collect(Collectors.toSet());
    }

    /** Few PCIs are in use, and sometimes few are to be had, so that every kind of finding is common. */
    static Scene random(long seed) {
        var random = new Random(seed);
        var scene = new Scene();
        int[] firstPcis = {0, 81, 165, 168, 417, 498};
        double sideKm = 15 + random.nextInt(90);
        for (int site = random.nextInt(2, 22); site > 0; site--) {
            scene.channel = switch (random.nextInt(12)) {
                case 0 -> new PciChannel(Technology.LTE, 796);
                case 1, 2 -> new PciChannel(Technology.NR, 806);
                case 3 -> new PciChannel(Technology.OTHER, 796);
                default -> LTE_806;
            };
            long licensee = new long[] {1, 1, 1, 2, 3, 3, 4}[random.nextInt(7)];
            int first = firstPcis[random.nextInt(firstPcis.length)]
                    + (scene.channel.technology() == Technology.NR ? 504 * random.nextInt(2) : 0);
            boolean tidy = random.nextBoolean();
            var pcis = new Integer[new int[] {1, 2, 3, 3, 3, 4, 6}[random.nextInt(7)]];
            for (int i = 0; i < pcis.length; i++) {
                pcis[i] = random.nextInt(12) == 0 ? null : (Integer) (first + (tidy ? i : random.nextInt(6)));
            }
            scene.site(
                    licensee,
                    random.nextDouble(sideKm),
                    random.nextDouble(sideKm / 3) * (licensee <= 2 ? -1 : 1),
                    pcis);
        }
        scene.carriers.replaceAll(c -> new PciCarrier(
                c.id(),
                c.stationId(),
                c.licenseeId(),
                c.country(),
                c.position(),
                c.channel(),
                c.pci(),
                38 + random.nextInt(14)));
        if (random.nextBoolean()) {
            scene.blocks.add(new BlockCentre(3, Country.UNITED_KINGDOM, random.nextBoolean() ? 796 : 806));
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            double eastDeg = -7 + random.nextDouble(1.5);
            Set<Integer> irish = range(165, 165 + random.nextInt(24));
            Set<Integer> british = range(0, 83);
            scene.assignments.add(new PciAssignment(
                    new FrequencyRange(801, 811),
                    at -> at.longitudeDeg() < eastDeg,
                    random.nextBoolean()
                            ? Map.of(1L, irish, 3L, british)
                            : Map.of(1L, irish, 3L, british, 4L, british)));
        }
        return scene;
    }

    /** Cells are numbered from 1, in the order added. */
    Scene site(long licensee, double eastKm, double northKm, Integer... pcis) {
        Position position = Geodesy.destination(Geodesy.destination(ORIGIN, 90, eastKm), 0, northKm);
        stations++;
        for (Integer pci : pcis) {
            carriers.add(new PciCarrier(
                    new CarrierId(++cells, 0),
                    stations,
                    licensee,
                    country(licensee),
                    position,
                    channel,
                    pci,
                    borderField));
        }
        return this;
    }

    Scene assign(Set<Integer> toLicensee1, Set<Integer> toLicensee3) {
        assignments.add(
                new PciAssignment(new FrequencyRange(801, 811), at -> true, Map.of(1L, toLicensee1, 3L, toLicensee3)));
        return this;
    }

    PciNetwork network() {
        return new PciNetwork(PciRules.defaults(), carriers, blocks, assignments);
    }

    List<PciFinding> findings() {
        return new PciChecker(network(), SILENT).all();
    }

    /** Each cell has its own range, of up to 70 km, and only half of it toward the west. */
    FieldPredictor predictor() {
        Map<Long, Position> sites =
                carriers.stream().collect(Collectors.toMap(c -> c.id().cellId(), PciCarrier::position, (a, b) -> a));
        return new FieldPredictor() {
            @Override
            public double fieldDbuvM(long cell, Position point) {
                Position site = sites.get(cell);
                double share = point.longitudeDeg() < site.longitudeDeg() ? 0.5 : 1;
                return 41 + reachKm(cell, 41) * share - Geodesy.distanceKm(site, point);
            }

            @Override
            public double reachKm(long cell, double level) {
                return cell * 37 % 71;
            }
        };
    }
}
