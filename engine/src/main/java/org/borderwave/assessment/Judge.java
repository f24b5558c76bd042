package org.borderwave.assessment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.borderwave.rules.LimitRow;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Geodesy;
import org.borderwave.territory.Territory;

/** Holds a cell's fields against the rows of limits open to it, and words the outcome. */
record Judge(Territory territory, RuleSet rules) {
    Verdict verdict(Cell cell, boolean lteNeighbours, List<LineField> lines, boolean provisional) {
        List<LimitRow> rows = rules.rowsOpenTo(cell.carriers(), lteNeighbours);
        if (rows.isEmpty()) {
            return new Verdict(false, provisional, null, whyNoRow(cell), List.of());
        }
        int deciding = 0;
        for (int i = 1; i < rows.size(); i++) {
            if (tightest(rows.get(i), lines).marginDb()
                    > tightest(rows.get(deciding), lines).marginDb()) {
                deciding = i;
            }
        }
        List<LimitCheck> checks = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            checks.addAll(checks(rows.get(i), lines, i == deciding));
        }
        LimitCheck tightest = tightest(rows.get(deciding), lines);
        boolean exempt = tightest.fieldDbuvM() <= tightest.limitDbuvM();
        String caveat = exempt
                ? "; this is provisional for want of terrain, and cannot yet be relied on"
                : "; this is provisional for want of terrain";
        String reason = reason(cell, tightest, line(lines, tightest.depthKm())) + (provisional ? caveat : "");
        return new Verdict(exempt, provisional, tightest.marginDb(), reason, checks);
    }

    private static LimitCheck tightest(LimitRow row, List<LineField> lines) {
        return checks(row, lines, true).stream()
                .min(Comparator.comparingDouble(LimitCheck::marginDb))
                .orElseThrow();
    }

    private static List<LimitCheck> checks(LimitRow row, List<LineField> lines, boolean deciding) {
        List<LimitCheck> checks = new ArrayList<>();
        row.limitsByDepth().forEach((depthKm, limit) -> {
            LineField line = line(lines, depthKm);
            checks.add(new LimitCheck(
                    row.paragraph(),
                    row.needsLteBothSides(),
                    depthKm,
                    limit,
                    line.fieldDbuvM(),
                    line.worst() == null,
                    deciding));
        });
        return checks;
    }

    private static LineField line(List<LineField> lines, int depthKm) {
        return lines.stream()
                .filter(line -> line.depthKm() == depthKm)
                .findFirst()
                .orElseThrow();
    }

    private String reason(Cell cell, LimitCheck check, LineField line) {
        String field = check.atFloor()
                ? "at most "
                        + BigDecimal.valueOf(check.fieldDbuvM())
                                .stripTrailingZeros()
                                .toPlainString()
                : tenths(check.fieldDbuvM());
        double size = Math.abs(check.marginDb());
        String margin = size == 0
                ? "exactly at"
                : (check.atFloor() ? "at least " : "")
                        + (size < 0.05 ? "less than 0.1" : tenths(size))
                        + (check.marginDb() < 0 ? " dB over" : " dB under");
        return field + " dBµV/m " + where(cell, line) + ", " + margin + " the " + (check.lteBothSides() ? "LTE " : "")
                + "limit of paragraph " + check.paragraph();
    }

    private String where(Cell cell, LineField line) {
        var own = cell.site().country();
        if (line.depthKm() > 0) {
            return "at " + line.depthKm() + " km inside " + own.neighbour().nameInSentence();
        }
        PathWorking worst = line.worst();
        if (worst == null) {
            return "at the coast or border";
        }
        boolean border = Stream.of(0, 90, 180, 270)
                .flatMap(bearing -> territory.countryAt(Geodesy.destination(worst.point(), bearing, 0.02)).stream())
                .anyMatch(own::equals);
        return border ? "at the border" : "at the coast of " + own.neighbour().nameInSentence();
    }

    private String whyNoRow(Cell cell) {
        Duplex duplex = cell.carriers().get(0).duplex();
        List<LimitRow> general = rules.rows().stream()
                .filter(row -> row.duplex() == duplex && !row.needsLteBothSides())
                .toList();
        if (general.isEmpty()) {
            return "no exemption is open to this " + duplex + " cell";
        }
        LimitRow row = general.get(0);
        Carrier outside = cell.carriers().stream()
                .filter(c -> !row.covers(c.range()))
                .findFirst()
                .orElseThrow();
        return "the carrier at " + outside.range() + " is not wholly within "
                + row.bands().stream().map(FrequencyRange::toString).collect(Collectors.joining(" or "))
                + ", where paragraph " + row.paragraph() + " exempts " + duplex + " cells";
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
