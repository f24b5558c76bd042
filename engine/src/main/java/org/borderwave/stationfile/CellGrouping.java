package org.borderwave.stationfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.NameKey;
import org.borderwave.station.Parameter;
import org.borderwave.station.Site;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** Gathers rows into cells: those of one name and sector are the carriers of one cell, wherever they stand. */
final class CellGrouping {
    private static final Map<Parameter, Function<Site, @Nullable Object>> OF_STATION = new LinkedHashMap<>();
    private static final Map<Parameter, Function<Antenna, @Nullable Object>> OF_CELL = new LinkedHashMap<>();

    static {
        OF_STATION.put(Parameter.POSITION, Site::position);
        OF_STATION.put(Parameter.GROUND, Site::groundM);
        OF_CELL.put(Parameter.HEIGHT, Antenna::heightM);
        OF_CELL.put(Parameter.AZIMUTH, Antenna::azimuthDeg);
        OF_CELL.put(Parameter.TILT, Antenna::tiltDeg);
        OF_CELL.put(Parameter.BEAMWIDTH, it -> it.pattern() instanceof Beamwidths b ? b.horizontalDeg() : null);
        OF_CELL.put(Parameter.VERTICAL_BEAMWIDTH, it -> it.pattern() instanceof Beamwidths b ? b.verticalDeg() : null);
        OF_CELL.put(Parameter.PATTERN, it -> it.pattern() instanceof Beamwidths ? null : it.pattern());
        OF_CELL.put(Parameter.ANTENNA_REFERENCE, Antenna::reference);
        OF_CELL.put(Parameter.POLARISATION, Antenna::polarisation);
    }

    /** A row contradicts an earlier one. */
    record Clash(Parameter parameter, String cause) {}

    private record StationKey(Country country, String name) {}

    private record CellKey(StationKey station, String sector) {}

    private record Station(Site site, int row, Map<Antenna, String> numberedSectors) {}

    private record Draft(Site site, String sector, Antenna antenna, List<Carrier> carriers, List<Integer> rows) {}

    private final Map<StationKey, Station> stations = new HashMap<>();
    private final Map<CellKey, Draft> drafts = new LinkedHashMap<>();
    private final Set<List<String>> spoilt = new HashSet<>();

    /** With an empty sector, each different antenna of the station becomes a sector, numbered from 1. */
    List<Clash> add(int row, Site site, String sector, Antenna antenna, Carrier carrier) {
        StationKey key = new StationKey(site.country(), fold(site.name()));
        Station station = stations.computeIfAbsent(key, k -> new Station(site, row, new HashMap<>(2)));
        String next = Integer.toString(station.numberedSectors().size() + 1);
        String named = sector.isEmpty() ? station.numberedSectors().computeIfAbsent(antenna, k -> next) : sector;
        Draft draft = drafts.computeIfAbsent(
                new CellKey(key, fold(named)),
                k -> new Draft(station.site(), named, antenna, new ArrayList<>(1), new ArrayList<>(1)));
        draft.carriers().add(carrier);
        draft.rows().add(row);

        List<Clash> clashes = new ArrayList<>();
        OF_STATION.forEach((parameter, value) -> {
            if (!Objects.equals(value.apply(site), value.apply(station.site()))) {
                clashes.add(new Clash(
                        parameter,
                        "This differs from row " + station.row() + ", which is the same station."
                                + " Make them agree, or give the stations different names."));
            }
        });
        OF_CELL.forEach((parameter, value) -> {
            if (!Objects.equals(value.apply(antenna), value.apply(draft.antenna()))) {
                clashes.add(new Clash(
                        parameter,
                        "This differs from row " + draft.rows().get(0) + ", which has the same name and sector."
                                + " The carriers of a cell share one antenna."));
            }
        });
        if (!clashes.isEmpty()) {
            spoil(site.name(), named);
        }
        return clashes;
    }

    /** Marks a cell as having a faulty row; with an empty sector, every cell of the station. */
    void spoil(String name, String sector) {
        spoilt.add(List.of(fold(name), fold(sector)));
    }

    boolean isSpoilt(Cell cell) {
        return spoilt.contains(List.of(fold(cell.site().name()), fold(cell.sector())))
                || spoilt.contains(List.of(fold(cell.site().name()), ""));
    }

    // A slip of case or spacing must not split a cell, whose carriers would then escape their power sum.
    private static String fold(String name) {
        return NameKey.of(name);
    }

    List<CellRows> cells() {
        return drafts.values().stream()
                .map(it -> new CellRows(new Cell(it.site(), it.sector(), it.antenna(), it.carriers()), it.rows()))
                .toList();
    }
}
