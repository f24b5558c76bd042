package org.borderwave.arrangement;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.borderwave.pci.PciAssignment;
import org.borderwave.pci.PciRanges;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;

/**
 * What one version of an arrangement says.
 *
 * @param directions one or both, Ireland's first
 * @param pcis by party, as {@link PciRanges} writes them; empty when the standard split stays. A party's PCIs apply in
 *     the range, area and dates of its direction.
 * @param text binds the parties, but is not evaluated
 */
public record Terms(List<Direction> directions, Map<Long, String> pcis, String text) implements Serializable {
    public Terms {
        directions = directions.stream()
                .sorted(Comparator.comparing(Direction::from))
                .toList();
        pcis = Map.copyOf(pcis);
    }

    public Optional<Direction> from(Country country) {
        return directions.stream()
                .filter(direction -> direction.from() == country)
                .findFirst();
    }

    public LocalDate firstDay() {
        return directions.stream()
                .map(Direction::firstDay)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public boolean overBy(LocalDate day) {
        return directions.stream().allMatch(direction -> direction.overBy(day));
    }

    /** The next last day of a direction, from this day on. */
    public Optional<LocalDate> nextExpiry(LocalDate day) {
        return directions.stream()
                .flatMap(direction -> Stream.ofNullable(direction.lastDay()))
                .filter(last -> !last.isBefore(day))
                .min(Comparator.naturalOrder());
    }

    /** Whether the parties still hold in common all the spectrum that the terms have yet to use (MoU 4.3). */
    public boolean licensed(List<Holder> parties, LocalDate day) {
        Spectrum common = Holder.commonTo(parties);
        return parties.stream().noneMatch(party -> party.sharedWith(parties).isEmpty())
                && directions.stream()
                        .allMatch(direction -> direction.overBy(day) || common.contains(direction.range()));
    }

    /** One for each direction that applies on the day. */
    public List<PciAssignment> pciAssignments(LocalDate day, Function<Position, Optional<Country>> countryAt) {
        if (pcis.isEmpty()) {
            return List.of();
        }
        Map<Long, Set<Integer>> sets = new HashMap<>();
        pcis.forEach((party, ranges) -> sets.put(party, PciRanges.parse(ranges)));
        List<PciAssignment> assignments = new ArrayList<>();
        for (Direction direction : directions) {
            if (direction.appliesOn(day)) {
                // Named cells tell their own country. A site off the outlines, such as on a pier, counts for either.
                Predicate<Position> area = site -> direction.area().holds(site)
                        && (direction.area().kind() == AreaKind.NAMED_CELLS
                                || countryAt.apply(site).orElse(direction.from()) == direction.from());
                assignments.add(new PciAssignment(direction.range(), area, sets));
            }
        }
        return assignments;
    }
}
