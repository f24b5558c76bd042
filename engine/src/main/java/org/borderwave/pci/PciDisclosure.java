package org.borderwave.pci;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.borderwave.pci.PciFinding.Party;
import org.borderwave.territory.Country;

/** Tells findings to one viewer. Of a rival it gives the name, the frequency, the PCI and a rounded distance. */
public final class PciDisclosure {
    /** Rests only on what is shown, since an order by key would follow the rival's cells. */
    private static final Comparator<PciNotice> ORDER = Comparator.comparing(PciNotice::kind)
            .thenComparing(notice -> notice.own().isEmpty()
                    ? new CarrierId(0, 0)
                    : notice.own().get(0).carrier())
            .thenComparing(PciNotice::reason)
            .thenComparing(notice -> notice.own().toString());

    private final PciRules rules;
    private final PciViewer viewer;
    private final LongFunction<String> licenseeNames;

    public PciDisclosure(PciRules rules, PciViewer viewer, LongFunction<String> licenseeNames) {
        this.rules = rules;
        this.viewer = viewer;
        this.licenseeNames = licenseeNames;
    }

    /** Empty if the viewer may not know of it. */
    public Optional<PciNotice> of(PciFinding finding) {
        if (!viewer.maySee(finding)) {
            return Optional.empty();
        }
        List<Long> others = finding.parties().stream()
                .filter(party -> party.country() != viewer.country())
                .map(Party::licenseeId)
                .distinct()
                .sorted()
                .toList();
        String names = others.stream().map(licenseeNames::apply).collect(Collectors.joining(" and "));
        return Optional.of(new PciNotice(
                finding.kind(),
                finding.channel(),
                finding.pci(),
                finding.parties().stream().filter(viewer::owns).toList(),
                others,
                finding.preferred(),
                finding.roundedKm(),
                reason(finding, names)));
    }

    /**
     * Each notice once, with the findings behind it. Lists and counts should come from here, because a row for each
     * finding would tell how many cells the rival has nearby.
     */
    public Map<PciNotice, List<PciFinding>> ofAll(Collection<PciFinding> findings) {
        Map<PciNotice, List<PciFinding>> found = new LinkedHashMap<>();
        for (PciFinding finding : findings) {
            of(finding)
                    .ifPresent(notice -> found.computeIfAbsent(notice, key -> new ArrayList<>())
                            .add(finding));
        }
        Map<PciNotice, List<PciFinding>> ordered = new LinkedHashMap<>();
        found.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(ORDER))
                .forEach(entry -> ordered.put(entry.getKey(), List.copyOf(entry.getValue())));
        return ordered;
    }

    private String reason(PciFinding finding, String others) {
        String use = "PCI " + finding.pci() + " on " + finding.channel();
        Party first = finding.parties().get(0);
        String cell = viewer.owns(first) ? "this cell" : "a cell of " + others;
        return switch (finding.kind()) {
            case COLLISION ->
                use + " is also used by " + others + ", about " + finding.roundedKm()
                        + " km away across the border, which is near enough to collide. " + preference(finding);
            case CONFUSION ->
                use + " is used by more than one neighbour of " + confused(finding, others)
                        + ", so a handover may go to the wrong one.";
            case NOT_PREFERENTIAL ->
                use + ", used by " + cell + " in the border area, is not preferential " + entitlement(finding, first);
            case MISSING ->
                "No PCI is recorded on " + finding.channel() + " for " + cell
                        + ", which is in the border area: its field at the coast or border exceeds "
                        + PciChannel.plain(rules.borderLevelDbuvM()) + " dBµV/m.";
            case MOD_3 ->
                "These sectors of one site have PCIs equal mod 3 on " + finding.channel()
                        + ", so their synchronisation and reference signals interfere. This is only advice.";
        };
    }

    private String confused(PciFinding finding, String others) {
        Party confused = finding.parties().get(0);
        if (viewer.owns(confused)) {
            return "the first cell listed" + (others.isEmpty() ? "" : ", counting those of " + others);
        }
        return "a cell of " + licenseeNames.apply(confused.licenseeId());
    }

    private String entitlement(PciFinding finding, Party party) {
        if (finding.byArrangement()) {
            return "there, where an arrangement assigns the PCIs.";
        }
        return "for " + party.country().nameInSentence() + ", which has "
                + rules.rangesOf(party.country(), finding.channel().technology())
                + ". The split applies because the other side uses the same centre frequency.";
    }

    private static String preference(PciFinding finding) {
        Country holder = finding.preferred();
        String basis = finding.byArrangement() ? "Under an arrangement, " : "Under the split, ";
        return basis + (holder == null ? "neither side alone" : holder.nameInSentence()) + " holds the preference.";
    }
}
