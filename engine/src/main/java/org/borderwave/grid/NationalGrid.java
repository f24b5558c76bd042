package org.borderwave.grid;

import org.borderwave.territory.Position;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;

/** The map grids of the two islands. Their datum shifts are Helmert transformations, good to a few metres. */
public enum NationalGrid {
    /** EPSG:29903. */
    IRISH_GRID(
            "Irish Grid",
            "+lat_0=53.5 +lon_0=-8 +k=1.000035 +x_0=200000 +y_0=250000 +ellps=mod_airy"
                    + " +towgs84=482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15"),
    /** EPSG:2157. */
    ITM("Irish Transverse Mercator", "+lat_0=53.5 +lon_0=-8 +k=0.99982 +x_0=600000 +y_0=750000 +ellps=GRS80"),
    /** EPSG:27700. */
    BRITISH_GRID(
            "British National Grid",
            "+lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy"
                    + " +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489");

    private static final CoordinateReferenceSystem WGS84 =
            new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Only read once built.
    private final CoordinateReferenceSystem system;

    NationalGrid(String label, String parameters) {
        this.label = label;
        this.system = new CRSFactory().createFromParameters(label, "+proj=tmerc +units=m " + parameters);
    }

    /** The Irish Grid on the island of Ireland and its islets, otherwise the British one. */
    public static NationalGrid forPosition(Position position) {
        double latitude = position.latitudeDeg();
        // Meridians that pass west of Pembrokeshire's rocks, of Galloway and of Kintyre.
        double eastmostDeg = latitude < 52.6 ? -5.9 : latitude < 55.1 ? -5.33 : -5.92;
        return latitude > 51.2 && latitude < 55.5 && position.longitudeDeg() < eastmostDeg ? IRISH_GRID : BRITISH_GRID;
    }

    public String label() {
        return label;
    }

    public GridPoint fromWgs84(Position position) {
        ProjCoordinate point = transform(WGS84, system, position.longitudeDeg(), position.latitudeDeg());
        return new GridPoint(this, point.x, point.y);
    }

    /** Throws IllegalArgumentException when the figures are far outside any of the grids. */
    public Position toWgs84(double eastM, double northM) {
        if (!(Math.abs(eastM) <= 1_500_000 && Math.abs(northM) <= 2_000_000)) {
            throw new IllegalArgumentException("East and North lie outside the " + label + ". Give them in metres.");
        }
        ProjCoordinate point = transform(system, WGS84, eastM, northM);
        return new Position(point.y, point.x);
    }

    // A transform keeps state between calls and is cheap to make, so each call has its own.
    private static ProjCoordinate transform(
            CoordinateReferenceSystem from, CoordinateReferenceSystem to, double x, double y) {
        return new BasicCoordinateTransform(from, to).transform(new ProjCoordinate(x, y), new ProjCoordinate());
    }
}
