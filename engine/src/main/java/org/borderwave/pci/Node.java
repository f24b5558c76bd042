package org.borderwave.pci;

import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Position;
import org.borderwave.territory.SurfacePoint;

/** An LTE or NR carrier, ready for measuring. There is one for each carrier, so identity is equality. */
final class Node {
    static final int NO_PCI = -1;

    // Squares of about 4 km at these latitudes.
    private static final double SQUARE_NORTH_DEG = 0.04;
    private static final double SQUARE_EAST_DEG = 0.06;
    /** Up to 1000 km a chord is at least this share of its geodesic. */
    private static final double LEAST_CHORD_SHARE = 0.998;

    final PciCarrier carrier;
    /** Its place among the carriers of its channel. */
    final int index;

    final int pci;
    final boolean inBorderArea;
    /** Names it in keys by its cell, which outlasts a reordering of the cell's carriers. */
    final String label;

    final SurfacePoint place;
    /** The centre of its map square. Any distance that a rival could learn from is measured from here. */
    final SurfacePoint blurred;

    Node(PciCarrier carrier, int index, String label, PciRules rules) {
        this.carrier = carrier;
        this.index = index;
        this.label = label;
        Integer given = carrier.pci();
        pci = given == null ? NO_PCI : given;
        inBorderArea = rules.inBorderArea(carrier.borderFieldDbuvM());
        Position position = carrier.position();
        place = new SurfacePoint(position);
        blurred = new SurfacePoint(new Position(
                centre(position.latitudeDeg(), SQUARE_NORTH_DEG), centre(position.longitudeDeg(), SQUARE_EAST_DEG)));
    }

    long cellId() {
        return carrier.id().cellId();
    }

    boolean isForeignTo(Node other) {
        return carrier.country() != other.carrier.country();
    }

    boolean sharesLicenseeWith(Node other) {
        return carrier.licenseeId() == other.carrier.licenseeId();
    }

    boolean isWithin(double km, Node other) {
        double chordKm = place.chordKm(other.place);
        return chordKm <= km
                && (chordKm <= km * LEAST_CHORD_SHARE
                        || Geodesy.distanceKm(place.position(), other.place.position()) <= km);
    }

    PciFinding.Party party() {
        return new PciFinding.Party(carrier.id(), carrier.stationId(), carrier.licenseeId(), carrier.country());
    }

    private static double centre(double deg, double stepDeg) {
        return (Math.floor(deg / stepDeg) + 0.5) * stepDeg;
    }
}
