package org.borderwave.arrangement;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.borderwave.access.Callers;
import org.borderwave.access.Party;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.licence.Licensee;
import org.borderwave.problem.NotFound;
import org.borderwave.station.CellRepository;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Standing;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;

/** Holds a licensee's own cells against arrangements. No party learns anything of another's. */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
public class CoverService {
    @Inject
    private Callers callers;

    @Inject
    private ArrangementAccess access;

    @Inject
    private ArrangementsInForce inForce;

    @Inject
    private PartyCells partyCells;

    @Inject
    private CellRepository cells;

    /** As if the version were in force today, beside the caller's other arrangements. The cells that it is for come first. */
    @RolesAllowed(LICENSEE)
    public Preview preview(long id, int number, PageRequest request) {
        Licensee owner = callers.licensee();
        CoverRule rule = inForce.rule()
                .supposing(access.read(id, number, Party.of(owner)).agreement());
        List<Preview.Row> rows = new ArrayList<>();
        partyCells.overTheLimit(List.of(owner.getId()), chunk -> chunk.forEach(cell -> rows.add(row(id, rule, cell))));
        long covered = rows.stream().filter(Preview.Row::covered).count();
        String search = request.search().toLowerCase(Locale.ROOT);
        List<Preview.Row> found = rows.stream()
                .filter(row -> row.title().toLowerCase(Locale.ROOT).contains(search))
                .sorted(Comparator.comparing((Preview.Row row) -> !row.meant()).thenComparing(Preview.Row::covered))
                .toList();
        return new Preview(
                covered,
                rows.size() - covered,
                new Page<>(
                        found.stream()
                                .skip(request.first())
                                .limit(request.size())
                                .toList(),
                        found.size()));
    }

    public CellCover ofCell(long cellId) {
        RegisteredCell cell = cells.find(cellId).orElseThrow(NotFound::new);
        callers.current().requireReaderOf(cell.licensee());
        StoredAssessment assessment = cell.assessment();
        if (cell.withdrawn() || assessment == null || assessment.exempt() || cell.standing() == Standing.COORDINATED) {
            return CellCover.NOT_NEEDED;
        }
        CoverRule rule = inForce.rule();
        Cover cover = ArrangementsInForce.cover(rule, cell);
        Licensee owner = cell.licensee();
        var used = new Holder(
                owner.getId(),
                owner.name(),
                owner.country(),
                Spectrum.ofCarriers(cell.revision().carriers()));
        // For a cell that is not covered, an arrangement that could be amended to take it in is worth showing too.
        return new CellCover(
                cover.bearings().stream()
                        .filter(bearing -> bearing.meant() || !cover.complete())
                        .toList(),
                cover.gaps(),
                !cover.complete() && !used.sharedWith(rule.holders()).isEmpty());
    }

    private static Preview.Row row(long arrangementId, CoverRule rule, RegisteredCell cell) {
        Cover cover = ArrangementsInForce.cover(rule, cell);
        Optional<Cover.Bearing> own = cover.bearings().stream()
                .filter(bearing -> bearing.id() == arrangementId)
                .findFirst();
        boolean meant = own.filter(Cover.Bearing::meant).isPresent();
        String reason = meant || cover.complete()
                ? cover.reason()
                : own.map(Cover.Bearing::obstacle).orElse("these terms do not concern its spectrum or direction");
        return new Preview.Row(cell.getId(), cell.revision().title(), meant, cover.complete(), reason);
    }
}
