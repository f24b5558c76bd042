package org.borderwave.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.borderwave.assessment.Assessment;
import org.borderwave.problem.Conflict;
import org.borderwave.station.Antenna;
import org.borderwave.station.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Values to try in place of a cell's own.
 *
 * @param eirpDbm one for each carrier, in their order
 */
public record WhatIf(
        List<Double> eirpDbm,
        @Nullable Double tiltDeg,
        @Nullable Double azimuthDeg,
        double heightM) implements Serializable {

    /** Both are assessed on today's data, so that they differ by the values tried alone. */
    public record Outcome(Assessment present, Assessment tried) implements Serializable {}

    public WhatIf {
        eirpDbm = List.copyOf(eirpDbm);
    }

    Cell appliedTo(Cell cell) {
        if (eirpDbm.size() != cell.carriers().size()) {
            throw new Conflict("This cell’s carriers have changed. Open its page again.");
        }
        Antenna now = cell.antenna();
        return cell.withAntenna(
                        new Antenna(heightM, azimuthDeg, tiltDeg, now.pattern(), now.reference(), now.polarisation()))
                .withCarriers(IntStream.range(0, eirpDbm.size())
                        .mapToObj(index -> cell.carriers().get(index).withEirpDbm(eirpDbm.get(index)))
                        .toList());
    }
}
