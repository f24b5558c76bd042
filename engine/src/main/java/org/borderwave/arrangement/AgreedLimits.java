package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.borderwave.assessment.LineField;
import org.jspecify.annotations.Nullable;

/**
 * The fields that a cell may reach, in 5 MHz. A null sets no limit on that line, and a field equal to its limit passes.
 *
 * @param inlandKm 6 or 9
 */
public record AgreedLimits(
        @Nullable Double borderDbuvM,
        int inlandKm,
        @Nullable Double inlandDbuvM) implements Serializable {
    public static final AgreedLimits NONE = new AgreedLimits(null, 6, null);

    public AgreedLimits {
        // Without a limit the depth means nothing, and must not make equal terms differ.
        inlandKm = inlandDbuvM == null ? 6 : inlandKm;
    }

    /** How a cell with these fields breaks the limits, if it does. */
    Optional<String> breach(List<LineField> lines) {
        return breach(lines, 0, borderDbuvM).or(() -> breach(lines, inlandKm, inlandDbuvM));
    }

    private static Optional<String> breach(List<LineField> lines, int depthKm, @Nullable Double limit) {
        if (limit == null) {
            return Optional.empty();
        }
        String where = depthKm == 0 ? "at the border" : "at " + depthKm + " km";
        Optional<LineField> line =
                lines.stream().filter(it -> it.depthKm() == depthKm).findFirst();
        if (line.isEmpty()) {
            return Optional.of("a limit is set " + where + ", where this cell is not assessed");
        }
        double field = line.get().fieldDbuvM();
        if (field <= limit) {
            return Optional.empty();
        }
        String excess = field - limit < 0.05 ? "less than 0.1" : Wording.tenths(field - limit);
        return Optional.of(Wording.tenths(field) + " dBµV/m " + where + " is " + excess + " dB over the agreed "
                + Wording.plain(limit));
    }
}
