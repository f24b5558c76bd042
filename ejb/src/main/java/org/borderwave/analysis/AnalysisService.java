package org.borderwave.analysis;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.borderwave.access.Callers;
import org.borderwave.access.Party;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.Assessments;
import org.borderwave.assessment.Basis;
import org.borderwave.assessment.StoredAssessment;
import org.borderwave.coordination.CaseItem;
import org.borderwave.coordination.CaseRepository;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Faults;
import org.borderwave.problem.NotFound;
import org.borderwave.station.Cell;
import org.borderwave.station.CellFault;
import org.borderwave.station.CellRepository;
import org.borderwave.station.RegisterService;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.StationDraft;
import org.borderwave.station.StationView;
import org.jspecify.annotations.Nullable;

/** Explains a cell's verdict and looks for ways to comply. Nothing here saves anything. */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
public class AnalysisService {
    @Inject
    private Callers callers;

    @Inject
    private CellRepository cells;

    @Inject
    private CaseRepository cases;

    @Inject
    private RegisterService register;

    @Inject
    private Assessments assessments;

    @Inject
    private Clock clock;

    public CellAnalysis explain(long cellId) {
        StoredAssessment stored = readable(cellId).assessment();
        return stored == null ? CellAnalysis.NONE : CellAnalysis.of(stored, assessments::basis);
    }

    public CellAdvice advise(long cellId) {
        RegisteredCell registered = inService(cellId);
        StationView station = register.station(registered.station().getId());
        Cell cell = registered.parameters();
        Basis basis = assessments.basis();
        basis.check().faults(cell).stream().findFirst().ifPresent(fault -> {
            throw new Conflict("Correct the cell first. " + fault.message());
        });
        return new CellAdvice(cellId, station.id(), station.version(), station.draft(), basis.advise(cell));
    }

    /** Faults are keyed as for the first cell of a {@link StationDraft}. */
    public WhatIf.Outcome tryOut(long cellId, WhatIf values) {
        Cell present = inService(cellId).parameters();
        Cell tried = values.appliedTo(present);
        Basis basis = assessments.basis();
        var faults = new Faults();
        for (CellFault fault : basis.check().faults(tried)) {
            faults.add(StationDraft.field(fault.parameter(), 0, fault.carrierIndex()), fault.message());
        }
        faults.throwIfAny();
        List<Assessment> both = basis.assessAll(List.of(present, tried));
        return new WhatIf.Outcome(both.get(0), both.get(1));
    }

    public ReportFile reportOfCell(long cellId) {
        StoredAssessment stored = readable(cellId).assessment();
        if (stored == null) {
            throw new NotFound();
        }
        return report(stored);
    }

    /** For the case's first cell. */
    public ReportFile reportOfCase(long caseId) {
        return reportOfCaseCell(caseId, null);
    }

    /** The assessment that the case was opened with. It tells nothing of the station's other cells or revisions. */
    public ReportFile reportOfCaseCell(long caseId, @Nullable Long itemId) {
        Party party = callers.current().party();
        return report(cases.find(caseId)
                .filter(found -> found.visibleTo(party))
                .flatMap(found -> found.itemsSeenBy(party).stream()
                        .filter(item -> itemId == null || item.getId() == itemId)
                        .findFirst())
                .map(CaseItem::assessment)
                .orElseThrow(NotFound::new));
    }

    private ReportFile report(StoredAssessment stored) {
        return new CalculationReport(stored, CellAnalysis.of(stored, assessments::basis), clock.instant()).write();
    }

    private RegisteredCell readable(long cellId) {
        RegisteredCell cell = cells.find(cellId).orElseThrow(NotFound::new);
        callers.current().requireReaderOf(cell.licensee());
        return cell;
    }

    private RegisteredCell inService(long cellId) {
        RegisteredCell cell = readable(cellId);
        if (cell.withdrawn()) {
            throw new Conflict("This cell has been withdrawn.");
        }
        return cell;
    }
}
