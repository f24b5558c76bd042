package org.borderwave.pci;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;
import org.borderwave.assessment.Assessments;
import org.borderwave.assessment.Basis;
import org.borderwave.licence.Licensee;
import org.borderwave.licence.LicenseeRepository;
import org.borderwave.problem.NotFound;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Site;
import org.borderwave.station.StationDraft;
import org.borderwave.station.Technology;
import org.jspecify.annotations.Nullable;

/** Suggests PCIs for a station that is still being typed. */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
public class PciSuggestionService {
    /** The cells are not assessed yet, and what is free for a border-area cell is free for any. */
    private static final double IN_BORDER_AREA = Double.POSITIVE_INFINITY;

    private static final long NEW_STATION = -1;

    @Inject
    private Callers callers;

    @Inject
    private LicenseeRepository licensees;

    @Inject
    private PlanningRepository planning;

    @Inject
    private Assessments assessments;

    @Inject
    private PciNetworks networks;

    @Inject
    private PciUpkeep upkeep;

    @Inject
    private PciQuota quota;

    /**
     * Answers only for LTE and NR carriers of cells that could be saved but for their names and PCIs, so that nobody
     * can ask about another's spectrum or country. Past the hour's limit it throws {@link Conflict}.
     *
     * @param stationId the station that the draft would replace, if any
     */
    public List<PciSuggestion> suggest(long licenseeId, @Nullable Long stationId, StationDraft draft) {
        Caller caller = callers.current();
        Licensee licensee = licensees.find(licenseeId).orElseThrow(NotFound::new);
        caller.requireReaderOf(licensee);
        if (stationId != null
                && planning.ownedBy(licenseeId, List.of(stationId)).isEmpty()) {
            throw new NotFound();
        }
        Map<Long, Cell> cells = soundCells(licensee, draft);
        long station = Objects.requireNonNullElse(stationId, NEW_STATION);
        List<PciCarrier> drafts = new ArrayList<>();
        cells.forEach((id, cell) -> drafts.addAll(PciCarrier.of(id, station, licenseeId, cell, IN_BORDER_AREA)));
        drafts.removeIf(carrier -> carrier.channel().technology() == Technology.OTHER);
        if (drafts.isEmpty()) {
            return List.of();
        }
        quota.spendSuggestion(caller.party());
        upkeep.catchUp();
        PciScene scene = networks.on(drafts.stream()
                .map(carrier -> CarrierIndex.hertz(carrier.channel()))
                .toList());
        PciNetwork stored = scene.network();
        var others = new PciNetwork(
                stored.rules(),
                stored.carriers().stream()
                        .filter(carrier -> carrier.stationId() != station)
                        .toList(),
                stored.blocks(),
                stored.assignments());
        return suggest(others, drafts, scene.predictor(cells));
    }

    private static List<PciSuggestion> suggest(PciNetwork others, List<PciCarrier> drafts, FieldPredictor predictor) {
        List<PciSuggestion> suggestions = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            PciCarrier carrier = drafts.get(i);
            List<Integer> free = new PciPlanner(others.withCells(drafts), predictor).suggest(carrier.id());
            suggestions.add(new PciSuggestion(
                    (int) (-1 - carrier.id().cellId()), carrier.id().index(), free));
            // Blank sectors are taken to follow the advice, so that the first choices fit together.
            if (carrier.pci() == null && !free.isEmpty()) {
                drafts.set(i, carrier.withPci(free.get(0)));
            }
        }
        return suggestions;
    }

    /** Under the ids −1, −2 and so on, by place in the draft. */
    private Map<Long, Cell> soundCells(Licensee licensee, StationDraft draft) {
        Map<Long, Cell> cells = new LinkedHashMap<>();
        if (draft.site().country() != licensee.country() || draft.sectors().size() > StationDraft.MAX_CELLS) {
            return cells;
        }
        Basis basis = assessments.basis();
        var site = new Site(
                "Draft",
                licensee.country(),
                draft.site().position(),
                draft.site().groundM());
        for (int i = 0; i < draft.sectors().size(); i++) {
            StationDraft.Sector sector = draft.sectors().get(i);
            var cell = new Cell(
                    site,
                    "1",
                    sector.antenna(),
                    sector.carriers().stream()
                            .map(PciSuggestionService::withoutBadPci)
                            .toList());
            if (basis.check().faults(cell).isEmpty()
                    && cell.carriers().stream()
                            .allMatch(carrier -> basis.holdings()
                                    .fault(licensee.getId(), carrier.range())
                                    .isEmpty())) {
                cells.put(-1L - i, cell);
            }
        }
        return cells;
    }

    private static Carrier withoutBadPci(Carrier carrier) {
        Integer pci = carrier.pci();
        return pci == null || (pci >= 0 && pci < PciRules.pciCount(carrier.technology()))
                ? carrier
                : carrier.withPci(null);
    }
}
