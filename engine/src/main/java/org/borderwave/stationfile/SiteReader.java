package org.borderwave.stationfile;

import static org.borderwave.stationfile.StationField.COORDINATES;
import static org.borderwave.stationfile.StationField.COUNTRY;
import static org.borderwave.stationfile.StationField.EAST;
import static org.borderwave.stationfile.StationField.GRID;
import static org.borderwave.stationfile.StationField.GRID_REFERENCE;
import static org.borderwave.stationfile.StationField.GROUND;
import static org.borderwave.stationfile.StationField.LATITUDE;
import static org.borderwave.stationfile.StationField.LONGITUDE;
import static org.borderwave.stationfile.StationField.NAME;
import static org.borderwave.stationfile.StationField.NORTH;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import net.sf.geographiclib.Geodesic;
import org.borderwave.grid.Degrees;
import org.borderwave.grid.GridReference;
import org.borderwave.grid.NationalGrid;
import org.borderwave.station.Site;
import org.borderwave.stationfile.MappingQuestion.Choice;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;
import org.jspecify.annotations.Nullable;

/** The site of a row. Where a row gives its position in several forms they must agree, and degrees are kept. */
final class SiteReader {
    static final List<StationField> POSITION_FIELDS =
            List.of(LATITUDE, LONGITUDE, COORDINATES, EAST, NORTH, GRID_REFERENCE, GRID, COUNTRY);

    private static final double GRID_TOLERANCE_M = 100;
    /** A six-figure reference names the corner of a 100 m square. */
    private static final double REFERENCE_TOLERANCE_M = 200;

    private final Columns columns;
    private final @Nullable Country licenseeCountry;
    private final Territory territory;
    private final Set<String> notes;
    private final @Nullable NationalGrid gridOfHeading;

    SiteReader(Columns columns, @Nullable Country licenseeCountry, Territory territory, Set<String> notes) {
        this.columns = columns;
        this.licenseeCountry = licenseeCountry;
        this.territory = territory;
        this.notes = notes;
        NationalGrid named = null;
        for (String word : columns.headingWords(EAST)) {
            named = named == null ? Spellings.GRID.find(word) : named;
        }
        gridOfHeading = named;
    }

    Site read(RowValues row) {
        row.require(NAME);
        String name = Objects.requireNonNullElse(row.parse(NAME, text -> text), "?");
        Country country = statedCountry(row);
        Position position = position(row, country);
        if (country == null && position != null && !row.failed().contains(COUNTRY)) {
            country = countryAt(row, position);
        }
        return new Site(
                name,
                Objects.requireNonNullElse(country, Country.IRELAND),
                Objects.requireNonNullElse(position, new Position(53.4, -7.9)),
                row.quantity(GROUND, Dimension.LENGTH));
    }

    private @Nullable Country statedCountry(RowValues row) {
        Country country = row.parse(COUNTRY, Spellings.COUNTRY::parse);
        if (country != null && licenseeCountry != null && country != licenseeCountry) {
            row.fault(COUNTRY, "Every station of this file must be in " + licenseeCountry.nameInSentence() + ".");
        }
        return licenseeCountry != null ? licenseeCountry : country;
    }

    private @Nullable Country countryAt(RowValues row, Position position) {
        List<Country> possible = Arrays.stream(Country.values())
                .filter(country -> territory.plausiblyIn(country, position))
                .toList();
        if (possible.size() == 1) {
            notes.add("Where no country is given, it was taken from the position.");
            return possible.get(0);
        }
        if (possible.isEmpty()) {
            row.fault(
                    COUNTRY,
                    "No country is given, and " + text(position) + " is in neither Ireland nor the United"
                            + " Kingdom. Check the sign of the longitude and the order of the columns.");
        } else {
            row.ask(
                    COUNTRY,
                    new Undecided(
                            COUNTRY,
                            "In which country are the stations? Row " + row.number()
                                    + " is too near the border to tell.",
                            List.of(new Choice("IRL", "Ireland"), new Choice("G", "United Kingdom"))));
        }
        return null;
    }

    private @Nullable Position position(RowValues row, @Nullable Country country) {
        Position position = null;
        if (row.has(LATITUDE) || row.has(LONGITUDE)) {
            row.require(LATITUDE);
            row.require(LONGITUDE);
            Double latitude = row.parse(LATITUDE, Degrees::parseLatitude);
            Double longitude = row.parse(LONGITUDE, Degrees::parseLongitude);
            position = latitude == null || longitude == null ? null : new Position(latitude, longitude);
        }
        position = agreed(row, position, COORDINATES, row.parse(COORDINATES, CoordinatePair::parse), GRID_TOLERANCE_M);
        Position referenced =
                row.parse(GRID_REFERENCE, text -> GridReference.parse(text).toWgs84());
        if (row.has(EAST) || row.has(NORTH)) {
            Position onGrid = fromEastAndNorth(row, country, position != null ? position : referenced);
            position = agreed(row, position, EAST, onGrid, GRID_TOLERANCE_M);
        }
        position = agreed(row, position, GRID_REFERENCE, referenced, REFERENCE_TOLERANCE_M);
        if (position == null && POSITION_FIELDS.stream().noneMatch(row.failed()::contains)) {
            row.fault(
                    POSITION_FIELDS.stream()
                            .filter(columns::supplies)
                            .findFirst()
                            .orElse(LATITUDE),
                    "The row has no position.");
        }
        return position;
    }

    private static @Nullable Position agreed(
            RowValues row, @Nullable Position known, StationField field, @Nullable Position other, double toleranceM) {
        if (known != null && other != null && metres(known, other) > toleranceM) {
            row.fault(
                    field,
                    String.format(
                            Locale.UK,
                            "The row's positions disagree: this one is %s, which is %,.0f m from %s.",
                            text(other),
                            metres(known, other),
                            text(known)));
        }
        return known != null ? known : other;
    }

    private @Nullable Position fromEastAndNorth(RowValues row, @Nullable Country country, @Nullable Position known) {
        row.require(EAST);
        row.require(NORTH);
        Double east = row.quantity(EAST, Dimension.LENGTH);
        Double north = row.quantity(NORTH, Dimension.LENGTH);
        NationalGrid stated = row.parse(GRID, Spellings.GRID::parse);
        if (east == null || north == null || POSITION_FIELDS.stream().anyMatch(row.failed()::contains)) {
            return null;
        }
        if (Math.abs(east) > 1e6 || Math.abs(north) > 1.5e6 || (Math.abs(east) < 180 && Math.abs(north) < 180)) {
            row.fault(
                    EAST, "East and North must be metres on a national grid. Degrees go under longitude and latitude.");
            return null;
        }
        NationalGrid grid = gridOfHeading != null && row.headingWords(GRID).isEmpty() ? gridOfHeading : stated;
        if (grid != null) {
            return grid.toWgs84(east, north);
        }
        if (known != null) {
            return Arrays.stream(NationalGrid.values())
                    .map(each -> each.toWgs84(east, north))
                    .min((a, b) -> Double.compare(metres(a, known), metres(b, known)))
                    .orElseThrow();
        }
        return onTheGridThatFits(row, country, east, north);
    }

    private @Nullable Position onTheGridThatFits(RowValues row, @Nullable Country country, double east, double north) {
        List<Country> countries = country == null ? List.of(Country.values()) : List.of(country);
        List<NationalGrid> fitting = Arrays.stream(NationalGrid.values())
                .filter(grid -> serves(grid, grid.toWgs84(east, north), countries))
                .toList();
        if (fitting.size() == 1) {
            notes.add("East and North were read on the " + fitting.get(0).label() + " where no other grid fits.");
            return fitting.get(0).toWgs84(east, north);
        }
        if (fitting.isEmpty()) {
            row.fault(
                    EAST,
                    "Neither the Irish Grid, ITM nor the British National Grid puts this East and North in "
                            + (country == null ? "Ireland or the United Kingdom" : country.nameInSentence())
                            + ". They may be swapped, or have lost a digit.");
        } else {
            List<Choice> choices = fitting.stream()
                    .map(grid -> new Choice(answerFor(grid), grid.label() + ": " + text(grid.toWgs84(east, north))))
                    .toList();
            row.ask(
                    EAST,
                    new Undecided(
                            GRID,
                            "On which grid are East and North? Row " + row.number() + " fits more than one.",
                            choices));
        }
        return null;
    }

    // Every grid can be stretched over the other island, but nobody uses it there.
    private boolean serves(NationalGrid grid, Position position, List<Country> countries) {
        return (grid == NationalGrid.BRITISH_GRID) == (NationalGrid.forPosition(position) == NationalGrid.BRITISH_GRID)
                && countries.stream().anyMatch(country -> territory.plausiblyIn(country, position));
    }

    private static double metres(Position a, Position b) {
        return Geodesic.WGS84.Inverse(a.latitudeDeg(), a.longitudeDeg(), b.latitudeDeg(), b.longitudeDeg()).s12;
    }

    static String text(Position position) {
        return String.format(Locale.ROOT, "%.5f, %.5f", position.latitudeDeg(), position.longitudeDeg());
    }

    static String answerFor(NationalGrid grid) {
        return grid.name().replace("_GRID", "").toLowerCase(Locale.ROOT);
    }
}
