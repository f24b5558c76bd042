package org.borderwave.arrangement;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.LineField;
import org.borderwave.licence.Holdings;
import org.borderwave.licence.LicenceRepository;
import org.borderwave.licence.LicenseeRepository;
import org.borderwave.pci.PciAssignment;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Station;
import org.borderwave.territory.Territory;
import org.borderwave.time.Today;

/** What the arrangements in force mean for the rest of the portal. It trusts its caller: terms are confidential. */
@ApplicationScoped
public class ArrangementsInForce {
    @Inject
    private ArrangementRepository arrangements;

    @Inject
    private LicenseeRepository licensees;

    @Inject
    private LicenceRepository licences;

    @Inject
    private Today today;

    public List<PciAssignment> pciAssignments() {
        LocalDate day = today.date();
        return arrangements.holdingOn(day).stream()
                .flatMap(agreement -> agreement.terms().pciAssignments(day, Territory.bundled()::countryAt).stream())
                .toList();
    }

    public CoverRule rule() {
        return ruleOn(today.date());
    }

    CoverRule ruleOn(LocalDate day) {
        return new CoverRule(arrangements.holdingOn(day), holders(), day);
    }

    /** Every licensee, with what it holds today. */
    List<Holder> holders() {
        Holdings holdings = licences.holdingsOn(today.date());
        return licensees.all().stream()
                .map(it ->
                        new Holder(it.getId(), it.name(), it.country(), new Spectrum(holdings.spectrumOf(it.getId()))))
                .toList();
    }

    List<Holder> holders(Collection<Long> ids) {
        return holders().stream().filter(holder -> ids.contains(holder.id())).toList();
    }

    public static Candidate candidate(RegisteredCell cell, Assessment result) {
        return candidate(cell, result.lines());
    }

    public static Candidate candidate(RegisteredCell cell, List<LineField> lines) {
        Station station = cell.station();
        return new Candidate(
                cell.getId(),
                cell.sameSinceRevision(),
                cell.licensee().getId(),
                cell.licensee().country(),
                station.position(),
                Spectrum.ofCarriers(cell.revision().carriers()),
                lines);
    }

    /** For a cell that has been assessed. */
    static Cover cover(CoverRule rule, RegisteredCell cell) {
        return rule.of(candidate(cell, Objects.requireNonNull(cell.assessment()).result()));
    }
}
