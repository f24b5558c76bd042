package org.borderwave.station;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.grid.Degrees;
import org.borderwave.page.Typed;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.borderwave.text.Formats;

/** What is typed for a station. */
public class StationFields implements Serializable {
    static final String LATITUDE = "LATITUDE";
    static final String LONGITUDE = "LONGITUDE";
    private static final long serialVersionUID = 1;

    private final List<CellFields> cells = new ArrayList<>();
    private String name = "";
    private String latitude = "";
    private String longitude = "";
    private String ground = "";

    static StationFields blank(CarrierFields firstCarrier) {
        var fields = new StationFields();
        fields.cells.add(new CellFields(null, "1"));
        fields.cells.get(0).getCarriers().add(firstCarrier);
        return fields;
    }

    static StationFields of(StationDraft draft) {
        var fields = new StationFields();
        fields.name = draft.site().name();
        fields.latitude = Formats.plain(draft.site().position().latitudeDeg());
        fields.longitude = Formats.plain(draft.site().position().longitudeDeg());
        fields.ground = Formats.plain(draft.site().groundM());
        draft.sectors().forEach(sector -> fields.cells.add(CellFields.of(sector)));
        return fields;
    }

    void addCell() {
        String unused = IntStream.iterate(1, number -> number + 1)
                .mapToObj(String::valueOf)
                .filter(number -> cells.stream()
                        .noneMatch(cell -> cell.getSector().strip().equals(number)))
                .findFirst()
                .orElseThrow();
        cells.add(cells.get(cells.size() - 1).sibling(unused));
    }

    StationDraft read(Typed typed, Country country, LongFunction<MeasuredPattern> library) {
        var position = new Position(
                typed.parsed(LATITUDE, latitude, "Enter the latitude, or click the map.", Degrees::parseLatitude),
                typed.parsed(LONGITUDE, longitude, "Enter the longitude, or click the map.", Degrees::parseLongitude));
        var site = new Site(name.strip(), country, position, typed.optionalNumber(Parameter.GROUND.name(), ground));
        List<StationDraft.Sector> sectors = new ArrayList<>();
        for (CellFields cell : cells) {
            sectors.add(cell.read(typed, sectors.size(), library));
        }
        return new StationDraft(site, sectors);
    }

    /** Each cell's id, if it has one, and its number of carriers: "51:1,:2". */
    String shape() {
        return cells.stream()
                .map(cell -> Objects.toString(cell.getCellId(), "") + ":"
                        + cell.getCarriers().size())
                .collect(Collectors.joining(","));
    }

    /** Gives the form the rows it had before the login expired, so that the browser can fill them again. */
    void reshape(String shape) {
        if (!shape.matches("([0-9]{0,18}:[1-9],?){1," + StationDraft.MAX_CELLS + "}")) {
            return;
        }
        List<CellFields> before = List.copyOf(cells);
        cells.clear();
        for (String part : shape.split(",", StationDraft.MAX_CELLS)) {
            int colon = part.indexOf(':');
            CellFields cell = before.stream()
                    .filter(old -> String.valueOf(old.getCellId()).equals(part.substring(0, colon)))
                    .findFirst()
                    .orElseGet(() -> before.get(0).sibling(""));
            cell.getCarriers().clear();
            for (int i = part.charAt(colon + 1) - '0'; i > 0; i--) {
                cell.getCarriers().add(new CarrierFields());
            }
            cells.add(cell);
        }
    }

    public List<CellFields> getCells() {
        return cells;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getLatitude() {
        return latitude;
    }

    public void setLatitude(String latitude) {
        this.latitude = latitude;
    }

    public String getLongitude() {
        return longitude;
    }

    public void setLongitude(String longitude) {
        this.longitude = longitude;
    }

    public String getGround() {
        return ground;
    }

    public void setGround(String ground) {
        this.ground = ground;
    }
}
