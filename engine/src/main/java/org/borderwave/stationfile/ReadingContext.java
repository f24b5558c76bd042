package org.borderwave.stationfile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.borderwave.antenna.MeasuredPattern;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Cell;
import org.borderwave.station.CellFault;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows and the file does not.
 *
 * @param country the licensee's, in which every station must then stand
 * @param patterns the antenna library; asked once for each name
 * @param extraFaults the caller's own checks, such as licensed blocks; asked about cells that are otherwise sound
 */
public record ReadingContext(
        @Nullable Country country,
        Function<String, Optional<MeasuredPattern>> patterns,
        Function<Cell, List<CellFault>> extraFaults,
        RuleSet rules) {
    /** The 2012 MoU, either country, no antenna library and no further checks. */
    public static ReadingContext plain() {
        return new ReadingContext(null, name -> Optional.empty(), cell -> List.of(), RuleSet.mou2012());
    }

    public ReadingContext withRules(RuleSet rules) {
        return new ReadingContext(country, patterns, extraFaults, rules);
    }

    public ReadingContext withCountry(@Nullable Country country) {
        return new ReadingContext(country, patterns, extraFaults, rules);
    }

    public ReadingContext withPatterns(Function<String, Optional<MeasuredPattern>> patterns) {
        return new ReadingContext(country, patterns, extraFaults, rules);
    }

    public ReadingContext withExtraFaults(Function<Cell, List<CellFault>> extraFaults) {
        return new ReadingContext(country, patterns, extraFaults, rules);
    }
}
