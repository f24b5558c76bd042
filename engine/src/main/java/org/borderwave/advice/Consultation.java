package org.borderwave.advice;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.borderwave.advice.Advice.Remedy;
import org.borderwave.antenna.Beamwidths;
import org.borderwave.assessment.Trials;
import org.borderwave.assessment.Verdict;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.CellCheck;

/**
 * The advice on one cell. The field does not fall steadily with tilt, azimuth or height, so every step is tried in
 * turn, from the smallest change up.
 */
final class Consultation {
    private static final double MOST_DOWNTILT_DEG = 20;
    private static final double LOWEST_ANTENNA_M = 3;

    private final Cell cell;
    private final Antenna antenna;
    private final Trials trials;
    private final Verdict verdict;

    Consultation(Cell cell, Trials trials) {
        this.cell = cell;
        this.antenna = cell.antenna();
        this.trials = trials;
        this.verdict = trials.assess(cell).verdict();
    }

    Advice advise(Lever lever) {
        Double marginDb = verdict.marginDb();
        if (marginDb == null) {
            return none(lever, "No change of this kind helps, because " + verdict.reason() + ".");
        }
        if (verdict.exempt() && lever != Lever.POWER) {
            return none(lever, "No change is needed: the cell is within the limits.");
        }
        return switch (lever) {
            case POWER -> power(marginDb);
            case DOWNTILT -> downtilt();
            case AZIMUTH -> azimuth();
            case HEIGHT -> height();
        };
    }

    /** Fields follow power decibel for decibel, but a margin that rests on the floor understates the room there is. */
    private Advice power(double marginDb) {
        var powers = cell.carriers().stream().mapToDouble(Carrier::eirpDbm).summaryStatistics();
        int most = wholeTenths(CellCheck.MOST_EIRP_DBM - powers.getMax());
        int least = -wholeTenths(powers.getMin() - CellCheck.LEAST_EIRP_DBM);
        int tenths = Math.min(most, wholeTenths(marginDb));
        Remedy highest = null;
        int highestTenths = 0;
        while (tenths >= least) {
            Cell changed = withPower(tenths / 10.0);
            var assessment = trials.assess(changed);
            if (assessment.verdict().exempt()) {
                highest = new Remedy(changed, assessment);
                highestTenths = tenths;
                tenths = Math.min(
                        most,
                        tenths
                                + wholeTenths(Objects.requireNonNull(
                                        assessment.verdict().marginDb())));
            } else {
                tenths--;
            }
            if (highest != null && tenths == highestTenths) {
                break;
            }
        }
        if (highest == null) {
            return none(Lever.POWER, "Even the least power that can be entered is over the limits.");
        }
        if (highestTenths == 0) {
            return none(Lever.POWER, "The cell is already at the highest power that is within the limits.");
        }
        String size = plain(Math.abs(highestTenths) / 10.0) + " dB";
        String change = cell.carriers().size() > 1
                ? "the power of every carrier by " + size + "."
                : "the power by " + size + ", to "
                        + plain(highest.cell().carriers().get(0).eirpDbm()) + " dBm e.i.r.p.";
        return new Advice(Lever.POWER, (highestTenths < 0 ? "Lower " : "There is room to raise ") + change, highest);
    }

    private Advice downtilt() {
        double tilt = Objects.requireNonNullElse(antenna.tiltDeg(), 0.0);
        if (tilt >= MOST_DOWNTILT_DEG) {
            return none(Lever.DOWNTILT, "The downtilt is already " + plain(tilt) + "°, and more is not practical.");
        }
        var steps = IntStream.rangeClosed(1, wholeTenths(MOST_DOWNTILT_DEG - tilt));
        return firstExempt(steps.mapToObj(step -> antenna.withTiltDeg(tidy(tilt + step / 10.0)))
                        .toList())
                .map(remedy -> {
                    double changed =
                            Objects.requireNonNull(remedy.cell().antenna().tiltDeg());
                    String sentence = "Add " + plain(changed - tilt) + "° of downtilt, making " + plain(changed) + "°.";
                    return new Advice(Lever.DOWNTILT, sentence, remedy);
                })
                .orElseGet(() -> none(
                        Lever.DOWNTILT, "No downtilt up to " + plain(MOST_DOWNTILT_DEG) + "° is enough by itself."));
    }

    private Advice azimuth() {
        Double azimuth = antenna.azimuthDeg();
        if (azimuth == null
                || (antenna.pattern() instanceof Beamwidths widths
                        && widths.horizontalPlane().lossDb(180) == 0)) {
            return none(Lever.AZIMUTH, "The antenna has no direction, so turning it changes nothing.");
        }
        var turns = IntStream.rangeClosed(1, 180).flatMap(turn -> IntStream.of(turn, -turn));
        return firstExempt(turns.mapToObj(turn -> antenna.withAzimuthDeg(tidy((azimuth + turn + 360) % 360)))
                        .toList())
                .map(remedy -> {
                    double changed =
                            Objects.requireNonNull(remedy.cell().antenna().azimuthDeg());
                    double turn = Math.IEEEremainder(changed - azimuth, 360);
                    String sentence = "Turn the antenna " + plain(Math.abs(turn)) + "° "
                            + (turn > 0 ? "clockwise" : "anticlockwise") + ", to " + plain(changed) + "°.";
                    return new Advice(Lever.AZIMUTH, sentence, remedy);
                })
                .orElseGet(() -> none(Lever.AZIMUTH, "The cell is over the limits whichever way the antenna points."));
    }

    private Advice height() {
        int highestHalves = (int) Math.ceil(antenna.heightM() * 2) - 1;
        var halves = IntStream.iterate(highestHalves, half -> half >= 2 * LOWEST_ANTENNA_M, half -> half - 1);
        return firstExempt(
                        halves.mapToObj(half -> antenna.withHeightM(half / 2.0)).toList())
                .map(remedy -> {
                    double changed = remedy.cell().antenna().heightM();
                    String sentence = "Lower the antenna by " + plain(antenna.heightM() - changed) + " m, to "
                            + plain(changed) + " m.";
                    return new Advice(Lever.HEIGHT, sentence, remedy);
                })
                .orElseGet(() -> none(
                        Lever.HEIGHT,
                        "No lower height, down to " + plain(LOWEST_ANTENNA_M) + " m, is enough by itself."));
    }

    private Optional<Remedy> firstExempt(List<Antenna> candidates) {
        for (Antenna candidate : candidates) {
            Cell changed = cell.withAntenna(candidate);
            Optional<Remedy> remedy = trials.ifExempt(changed).map(assessment -> new Remedy(changed, assessment));
            if (remedy.isPresent()) {
                return remedy;
            }
        }
        return Optional.empty();
    }

    private Cell withPower(double changeDb) {
        return cell.withCarriers(cell.carriers().stream()
                .map(carrier -> carrier.withEirpDbm(tidy(carrier.eirpDbm() + changeDb)))
                .toList());
    }

    private static Advice none(Lever lever, String why) {
        return new Advice(lever, why, null);
    }

    private static int wholeTenths(double value) {
        return (int) Math.floor(value * 10 + 1e-9);
    }

    /** Removes the binary noise of a sum, so that the value reads well in a form. */
    private static double tidy(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
