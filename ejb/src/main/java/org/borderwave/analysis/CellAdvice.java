package org.borderwave.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.borderwave.advice.Advice;
import org.borderwave.advice.Lever;
import org.borderwave.problem.Conflict;
import org.borderwave.station.StationDraft;

/** The advice on a cell, with its station as it stood, so that applying it later meets any edit made since. */
public record CellAdvice(long cellId, long stationId, long version, StationDraft station, List<Advice> advice)
        implements Serializable {

    public Advice.Remedy remedy(Lever lever) {
        return advice.stream()
                .filter(one -> one.lever() == lever)
                .flatMap(one -> Stream.ofNullable(one.remedy()))
                .findFirst()
                .orElseThrow(() -> new Conflict("There is no such change to make."));
    }

    /** The station with this lever's remedy made, for {@code StationService.change}. */
    public StationDraft applying(Lever lever) {
        Advice.Remedy remedy = remedy(lever);
        return new StationDraft(
                station.site(),
                station.sectors().stream()
                        .map(sector -> Objects.equals(sector.cellId(), cellId)
                                ? StationDraft.Sector.of(cellId, remedy.cell())
                                : sector)
                        .toList());
    }
}
