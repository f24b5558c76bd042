package org.borderwave.station;

import java.util.Locale;
import java.util.Optional;
import org.borderwave.territory.Country;
import org.borderwave.territory.Placement;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;

/** Says where a misplaced station fell, and which slip would explain it. */
record PositionCheck(Territory territory) {
    Optional<String> fault(Country country, Position position) {
        if (!Double.isFinite(position.latitudeDeg() + position.longitudeDeg())) {
            return Optional.of("The latitude and longitude must both be numbers.");
        }
        if (Math.abs(position.latitudeDeg()) > 90 || Math.abs(position.longitudeDeg()) > 180) {
            return Optional.of("The latitude must be from −90 to 90° and the longitude from −180 to 180°."
                    + " Are these grid coordinates, or is a decimal point missing?");
        }
        Placement placement = territory.place(country, position);
        return placement.plausible()
                ? Optional.empty()
                : Optional.of(where(placement, country, position) + " " + likelyCause(country, position));
    }

    private String where(Placement placement, Country country, Position position) {
        String name = country.nameInSentence();
        if (placement == Placement.FAR_AWAY) {
            return "This position is far outside " + name + ".";
        }
        String place = switch (placement) {
            case IN_THE_NEIGHBOUR -> "in " + country.neighbour().nameInSentence();
            case ON_THE_ISLE_OF_MAN -> "on the Isle of Man";
            default -> "in the sea";
        };
        double km = territory.distanceToOutlineKm(country, position);
        return String.format(Locale.ROOT, "This position is %s, %.1f km from %s.", place, km, name);
    }

    private String likelyCause(Country country, Position position) {
        double latitude = position.latitudeDeg();
        double longitude = position.longitudeDeg();
        if (fits(country, latitude, -longitude)) {
            return "The longitude's sign may be wrong: west is negative.";
        }
        if (fits(country, -latitude, longitude) || fits(country, -latitude, -longitude)) {
            return "A sign may be wrong: north is positive and west is negative.";
        }
        if (fits(country, longitude, latitude)) {
            return "The latitude and longitude may be swapped.";
        }
        if (fits(country, longitude, -latitude)) {
            return "The latitude and longitude may be swapped, with the minus sign for west missing.";
        }
        return "Check the country and the digits, and that the coordinates were not taken from the wrong grid.";
    }

    private boolean fits(Country country, double latitudeDeg, double longitudeDeg) {
        return territory.plausiblyIn(country, new Position(latitudeDeg, longitudeDeg));
    }
}
