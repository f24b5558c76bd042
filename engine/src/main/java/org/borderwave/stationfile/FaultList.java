package org.borderwave.stationfile;

import static org.borderwave.stationfile.StationField.COORDINATES;
import static org.borderwave.stationfile.StationField.EARFCN;
import static org.borderwave.stationfile.StationField.EAST;
import static org.borderwave.stationfile.StationField.ELECTRICAL_TILT;
import static org.borderwave.stationfile.StationField.GRID_REFERENCE;
import static org.borderwave.stationfile.StationField.HCM_HORIZONTAL;
import static org.borderwave.stationfile.StationField.HCM_VERTICAL;
import static org.borderwave.stationfile.StationField.LATITUDE;
import static org.borderwave.stationfile.StationField.LONGITUDE;
import static org.borderwave.stationfile.StationField.MECHANICAL_TILT;
import static org.borderwave.stationfile.StationField.NORTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.borderwave.station.Parameter;

/** The faults of one reading. Every faulty row is listed, however many there are. */
final class FaultList {
    /** Past this, a row's first fault alone is kept, so that a wholly wrong mapping cannot exhaust memory. */
    private static final int MOST_IN_FULL = 200_000;

    private final List<RowFault> faults = new ArrayList<>();
    private final Set<Integer> faultyRows = new HashSet<>();

    void add(RowFault fault) {
        if (faultyRows.add(fault.row()) || faults.size() < MOST_IN_FULL) {
            faults.add(fault);
        }
    }

    List<RowFault> byRow() {
        return faults.stream().sorted(Comparator.comparingInt(RowFault::row)).toList();
    }

    /** The fields from which a parameter can come. */
    static List<StationField> fieldsOf(Parameter parameter) {
        return switch (parameter) {
            case POSITION -> List.of(LATITUDE, LONGITUDE, COORDINATES, EAST, NORTH, GRID_REFERENCE);
            case TILT -> List.of(StationField.TILT, MECHANICAL_TILT, ELECTRICAL_TILT);
            case PATTERN -> List.of(StationField.PATTERN, HCM_HORIZONTAL, HCM_VERTICAL);
            case FREQUENCY, CARRIERS -> List.of(StationField.FREQUENCY, EARFCN);
            default -> List.of(StationField.valueOf(parameter.name()));
        };
    }
}
