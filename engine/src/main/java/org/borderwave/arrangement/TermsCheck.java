package org.borderwave.arrangement;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.borderwave.pci.PciRanges;
import org.jspecify.annotations.Nullable;

/** Finds what parties may not agree. Faults are keyed "parties", "directions", "pcis.ID" or like "IRELAND.range". */
public final class TermsCheck {
    private static final double LOWEST_LIMIT_DBUV_M = 0;
    private static final double HIGHEST_LIMIT_DBUV_M = 150;
    private static final int LAST_YEAR = 2099;
    private static final int FIRST_YEAR = 2012;

    private final List<Holder> parties;
    private final Map<String, String> faults = new LinkedHashMap<>();

    private TermsCheck(List<Holder> parties) {
        this.parties = parties;
    }

    public static Optional<String> partiesFault(List<Holder> parties) {
        if (parties.stream().map(Holder::country).distinct().count() < 2) {
            return Optional.of("An arrangement needs at least one licensee from each country.");
        }
        return parties.stream()
                .filter(party -> party.sharedWith(parties).isEmpty())
                .findFirst()
                .map(party -> party.name() + " shares no spectrum within " + Holder.BAND
                        + " with a party across the border.");
    }

    public static Map<String, String> faults(Terms terms, List<Holder> parties, LocalDate today) {
        Optional<String> fault = partiesFault(parties);
        if (fault.isPresent()) {
            return Map.of("parties", fault.get());
        }
        List<Direction> directions = terms.directions();
        if (directions.isEmpty()
                || directions.stream().map(Direction::from).distinct().count() < directions.size()) {
            return Map.of("directions", "Set terms for one direction or for both.");
        }
        var check = new TermsCheck(parties);
        directions.forEach(direction -> check.direction(direction, today));
        if (check.faults.isEmpty()) {
            check.everyPartyIsConcerned(terms);
        }
        check.pcis(terms);
        return check.faults;
    }

    private void direction(Direction direction, LocalDate today) {
        String key = direction.from() + ".";
        Spectrum common = Holder.commonTo(parties);
        if (!(direction.range().widthMhz() > 0) || !common.contains(direction.range())) {
            faults.put(key + "range", "Give a range, lower edge first, within the common spectrum: " + common + ".");
        }
        direction.area().fault().ifPresent(fault -> faults.put(key + "area", fault));
        AgreedLimits limits = direction.limits();
        limit(key + "border", limits.borderDbuvM());
        limit(key + "inland", limits.inlandDbuvM());
        if (limits.inlandKm() != 6 && limits.inlandKm() != 9) {
            faults.put(key + "inland", "The inside limit applies at 6 or 9 km.");
        }
        year(key + "firstDay", direction.firstDay());
        LocalDate last = direction.lastDay();
        if (last != null) {
            year(key + "lastDay", last);
            if (last.isBefore(direction.firstDay()) || last.isBefore(today)) {
                faults.put(key + "lastDay", "The last day can be neither in the past nor before the first.");
            }
        }
    }

    private void limit(String key, @Nullable Double limit) {
        if (limit != null && !(limit >= LOWEST_LIMIT_DBUV_M && limit <= HIGHEST_LIMIT_DBUV_M)) {
            faults.put(key, "Give a limit from 0 to 150 dBµV/m, or leave it empty.");
        }
    }

    private void year(String key, LocalDate day) {
        if (day.getYear() < FIRST_YEAR || day.getYear() > LAST_YEAR) {
            faults.put(key, "Give a date from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
    }

    private void everyPartyIsConcerned(Terms terms) {
        var used =
                new Spectrum(terms.directions().stream().map(Direction::range).toList());
        for (Holder party : parties) {
            if (!party.spectrum().overlaps(used)) {
                faults.put(
                        "directions",
                        "These terms concern none of the spectrum of " + party.name() + ". Widen a range.");
            }
        }
    }

    private void pcis(Terms terms) {
        if (terms.pcis().isEmpty()) {
            return;
        }
        if (terms.directions().size() < 2) {
            faults.putIfAbsent("directions", "PCIs are assigned to both sides, so they need terms in both directions.");
        }
        if (!parties.stream().map(Holder::id).toList().containsAll(terms.pcis().keySet())) {
            faults.put("parties", "PCIs can be assigned only to the parties.");
        }
        Map<Holder, Set<Integer>> assigned = new LinkedHashMap<>();
        for (Holder party : parties) {
            String key = "pcis." + party.id();
            try {
                Set<Integer> own = PciRanges.parse(terms.pcis().getOrDefault(party.id(), ""));
                if (own.isEmpty()) {
                    faults.put(key, "Assign PCIs to every party, or to none.");
                }
                assigned.forEach((other, theirs) -> {
                    List<Integer> both = own.stream().filter(theirs::contains).toList();
                    if (!both.isEmpty() && !party.sharedWith(List.of(other)).isEmpty()) {
                        faults.put(key, other.name() + " is also assigned " + PciRanges.format(both) + ".");
                    }
                });
                assigned.put(party, own);
            } catch (IllegalArgumentException e) {
                faults.put(key, String.valueOf(e.getMessage()));
            }
        }
    }
}
