package org.borderwave.licence;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.borderwave.problem.Faults;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/**
 * What a licence grants, from the first day to the last, both included.
 *
 * @param technology null when none is recorded
 */
public record LicenceTerms(
        List<FrequencyRange> blocks,
        LocalDate validFrom,
        LocalDate validTo,
        @Nullable Technology technology) implements Serializable {
    private static final int MAX_BLOCKS = 20;
    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2199;

    public LicenceTerms {
        blocks = blocks.stream()
                .sorted(Comparator.comparingDouble(FrequencyRange::lowMhz))
                .toList();
    }

    public LicenceTerms endingOn(LocalDate lastDay) {
        return new LicenceTerms(blocks, validFrom, lastDay, technology);
    }

    /** Refuses terms that are unsound in themselves, or reach outside the band. */
    public void check(FrequencyRange band) {
        var faults = new Faults();
        if (blocks.isEmpty() || blocks.size() > MAX_BLOCKS) {
            faults.add("blocks", "Enter from 1 to " + MAX_BLOCKS + " blocks.");
        }
        for (int i = 0; i < blocks.size(); i++) {
            FrequencyRange block = blocks.get(i);
            if (block.widthMhz() <= 0) {
                faults.add("blocks", "The block " + block + " must end above its start.");
            } else if (!band.contains(block)) {
                faults.add("blocks", "The block " + block + " is not within the band, " + band + ".");
            } else if (i > 0 && block.overlaps(blocks.get(i - 1))) {
                faults.add("blocks", "The blocks " + blocks.get(i - 1) + " and " + block + " overlap each other.");
            }
        }
        checkYear(faults, "validFrom", validFrom);
        checkYear(faults, "validTo", validTo);
        if (validTo.isBefore(validFrom)) {
            faults.add("validTo", "The last day cannot be before the first, " + Formats.date(validFrom) + ".");
        }
        faults.throwIfAny();
    }

    /** The spectrum that both would hold on some one day. */
    public List<FrequencyRange> clashWith(LicenceTerms other) {
        boolean concurrent = !validFrom.isAfter(other.validTo) && !other.validFrom.isAfter(validTo);
        return concurrent ? Blocks.common(blocks, other.blocks) : List.of();
    }

    public String period() {
        return Formats.date(validFrom) + " to " + Formats.date(validTo);
    }

    public String description() {
        return Blocks.text(blocks) + ", " + period() + ", " + Blocks.label(technology);
    }

    private static void checkYear(Faults faults, String field, LocalDate day) {
        if (day.getYear() < FIRST_YEAR || day.getYear() > LAST_YEAR) {
            faults.add(field, "Enter a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
    }
}
