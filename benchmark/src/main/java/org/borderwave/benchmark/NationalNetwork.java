package org.borderwave.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.borderwave.antenna.AntennaPattern;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;

/**
 * An invented network. Sites alternate between the countries; a quarter lie within 15 km of the border, a quarter
 * within 3 km of the coast, and the rest anywhere. British sites keep west of 3° W and south of 56° N, since those
 * further off take no time to assess. Most sites have three sectors, and a tenth are TDD.
 */
public final class NationalNetwork {
    private static final double[] BLOCK_CENTRES_MHZ = {796, 806, 816};

    private final Territory territory = Territory.bundled();
    private final List<Position> border =
            territory.landBorder(0).stream().flatMap(List::stream).toList();
    private final Random random;

    private NationalNetwork(long seed) {
        random = new Random(seed);
    }

    /** A site's cells are consecutive, and a smaller network of the same seed is the start of a larger one. */
    public static List<Cell> generate(long seed, int cells) {
        var network = new NationalNetwork(seed);
        List<Cell> generated = new ArrayList<>();
        for (int site = 0; generated.size() < cells; site++) {
            generated.addAll(network.cells(network.site(site)));
        }
        return List.copyOf(generated.subList(0, cells));
    }

    private Site site(int index) {
        Country country = index % 2 == 0 ? Country.IRELAND : Country.UNITED_KINGDOM;
        int kind = index / 2 % 4;
        while (true) {
            Position drawn = kind == 0
                    ? Geodesy.destination(
                            border.get(random.nextInt(border.size())), random.nextDouble(360), random.nextDouble(15))
                    : new Position(random.nextDouble(51.4, 56), random.nextDouble(-10.7, -3));
            var position = new Position(rounded(drawn.latitudeDeg(), 1e5), rounded(drawn.longitudeDeg(), 1e5));
            if (territory.countryAt(position).equals(Optional.of(country))
                    && (kind != 1 || isCoastal(country, position))) {
                String name = kind == 0 ? "border" : kind == 1 ? "coastal" : "inland";
                return new Site("Invented " + name + " site " + (index + 1), country, position, null);
            }
        }
    }

    private boolean isCoastal(Country country, Position position) {
        return territory.distanceToOutlineKm(country, position) < 3
                && territory.distanceToOutlineKm(country.neighbour(), position) > 3;
    }

    private List<Cell> cells(Site site) {
        int sectors = random.nextInt(10) == 0 ? 1 : 3;
        double heightM = random.nextInt(12, 46);
        int firstAzimuth = random.nextInt(120);
        Duplex duplex = random.nextInt(10) == 0 ? Duplex.TDD : Duplex.FDD;
        double centreMhz = BLOCK_CENTRES_MHZ[random.nextInt(BLOCK_CENTRES_MHZ.length)];
        boolean split = random.nextInt(7) == 0;
        List<Cell> cells = new ArrayList<>();
        for (int sector = 0; sector < sectors; sector++) {
            Antenna antenna = sectors == 1
                    ? new Antenna(heightM, null, null, new Beamwidths(360.0, null), "", Polarisation.V)
                    : new Antenna(
                            heightM,
                            firstAzimuth + 120.0 * sector,
                            (double) random.nextInt(9),
                            pattern(),
                            "",
                            Polarisation.M);
            double eirpDbm = random.nextInt(52, 65);
            int pci = random.nextInt(504);
            List<Carrier> carriers = split
                    ? List.of(
                            carrier(centreMhz - 2.5, 5, eirpDbm - 3, duplex, pci),
                            carrier(centreMhz + 2.5, 5, eirpDbm - 3, duplex, pci))
                    : List.of(carrier(centreMhz, 10, eirpDbm, duplex, pci));
            cells.add(new Cell(site, String.valueOf(sector + 1), antenna, carriers));
        }
        return cells;
    }

    private AntennaPattern pattern() {
        return switch (random.nextInt(10)) {
            case 0 -> new HcmCodes("033EA05", "050PC05");
            case 1 -> new HcmCodes("045EB10", "005EA05");
            case 2, 3, 4 -> new Beamwidths(90.0, 10.0);
            default -> new Beamwidths(65.0, 10.0);
        };
    }

    private static Carrier carrier(double centreMhz, double bandwidthMhz, double eirpDbm, Duplex duplex, int pci) {
        return new Carrier(centreMhz, bandwidthMhz, eirpDbm, Technology.LTE, duplex, Carrier.DEFAULT_MODULATION, pci);
    }

    private static double rounded(double value, double perUnit) {
        return Math.rint(value * perUnit) / perUnit;
    }
}
