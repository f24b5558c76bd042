package org.borderwave.sample;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.borderwave.access.CallerService;
import org.borderwave.arrangement.AgreedLimits;
import org.borderwave.arrangement.ApprovalService;
import org.borderwave.arrangement.Area;
import org.borderwave.arrangement.Direction;
import org.borderwave.arrangement.NegotiationService;
import org.borderwave.arrangement.Proposal;
import org.borderwave.arrangement.Terms;
import org.borderwave.arrangement.ThirdPartyService;
import org.borderwave.attachment.FileContent;
import org.borderwave.pdf.PdfReport;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.borderwave.time.Today;

/** An arrangement at each stage, on stations of their own. */
@ApplicationScoped
public class SampleArrangements implements SampleScenario {
    private static final FrequencyRange MIDDLE_BLOCK = new FrequencyRange(801, 811);
    private static final FrequencyRange TOP_BLOCK = new FrequencyRange(811, 821);
    private static final Area PETTIGO = box(54.50, -7.90, 54.60, -7.70);
    private static final Area GLASLOUGH = box(54.31, -6.92, 54.37, -6.80);
    private static final Area SWANLINBAR = box(54.16, -7.76, 54.25, -7.60);
    private static final Area CARLINGFORD = box(54.02, -6.30, 54.13, -6.10);

    @Inject
    private SampleUsers users;

    @Inject
    private SampleStations stations;

    @Inject
    private CallerService callers;

    @Inject
    private NegotiationService negotiation;

    @Inject
    private ApprovalService approval;

    @Inject
    private ThirdPartyService thirdParties;

    @Inject
    private Today today;

    @Override
    public int order() {
        return 35;
    }

    @Override
    public void create() {
        stations.add("ie2", "Pettigo", 54.553, -7.838, 70, 130, 42);
        stations.add("ie1", "Swanlinbar", 54.193, -7.706, 70, 20, 9);
        inForce();
        partialCover();
        withTheRegulators();
        countered();
        returned();
        others();
    }

    private void inForce() {
        var terms = new Terms(
                both(MIDDLE_BLOCK, PETTIGO, 110, 0, 45),
                Map.of(id("ie2"), "0-251", id("uk3"), "252-503"),
                "Invented terms. Each party gives ten working days’ notice of a new site in the area.");
        long id = propose("Pettigo and Kesh", "ie2", "uk3", terms);
        byte[] pdf = PdfReport.portrait("Signed arrangement", "Invented sample")
                .paragraph("An invented document.")
                .toBytes();
        users.run("uk3", () -> negotiation.attach(id, 1, new FileContent("Signed copy (invented).pdf", pdf)));
        approve(accept(id, 2, "ie2", "uk3"), 2);
    }

    private void partialCover() {
        Terms terms = terms(new FrequencyRange(791, 796), SWANLINBAR, 110, 0);
        approve(accept(propose("Swanlinbar, lower block", "ie1", "uk1", terms), 1, "ie1", "uk1"), 1);
    }

    private void withTheRegulators() {
        Terms terms = terms(new FrequencyRange(796, 801), SWANLINBAR, 110, 0);
        accept(propose("Swanlinbar, upper block", "ie1", "uk2", terms), 1, "ie1", "uk2");
        users.run(
                "uk1",
                () -> thirdParties.object(
                        thirdParties.notices().get(0).id(),
                        "Invented objection: the carrier also spans our block, so please check the level at Kinawley."));
    }

    private void countered() {
        long id = propose("Carlingford Lough", "ie2", "uk3", terms(MIDDLE_BLOCK, CARLINGFORD, 85, 0));
        users.run("uk3", () -> negotiation.revise(id, 1, proposal(terms(MIDDLE_BLOCK, CARLINGFORD, 75, 0))));
        users.run(
                "uk3",
                () -> negotiation.comment(id, "Invented comment: 85 is too much across the water. Would 75 do?"));
        accept(id, 2, "uk3");
    }

    private void returned() {
        long id = accept(
                propose("Glaslough and Caledon", "ie3", "uk4", terms(TOP_BLOCK, GLASLOUGH, 95, 0)), 1, "ie3", "uk4");
        users.run(OFCOM, () -> approval.sendBack(id, 1, "Invented reason: please add a limit at 6 km."));
    }

    private void others() {
        long dropped = propose(
                "Swanlinbar, first idea", "ie1", "uk2", terms(new FrequencyRange(796, 801), SWANLINBAR, 120, 0));
        users.run("uk2", () -> negotiation.withdraw(dropped, 1, "Invented reason: we will discuss a lower level."));
        long revoked =
                accept(propose("Glaslough", "uk3", "ie2", terms(MIDDLE_BLOCK, GLASLOUGH, 100, 0)), 1, "ie2", "uk3");
        approve(revoked, 1);
        users.run(OFCOM, () -> approval.withdrawApproval(revoked, 1, "Invented reason: interference was reported."));
        approve(
                accept(
                        propose("Carlingford, next season", "uk4", "ie3", terms(TOP_BLOCK, CARLINGFORD, 80, 90)),
                        1,
                        "ie3",
                        "uk4"),
                1);
        long trial = accept(propose("Pettigo trial", "uk4", "ie3", terms(TOP_BLOCK, PETTIGO, 80, 0)), 1, "ie3", "uk4");
        approve(trial, 1);
        users.run("ie3", () -> negotiation.terminate(trial, "Invented reason: the trial is over."));
        long refused = accept(
                propose("Pettigo, high power", "uk1", "ie1", terms(new FrequencyRange(791, 796), PETTIGO, 130, 0)),
                1,
                "ie1",
                "uk1");
        users.run(COMREG, () -> approval.refuse(refused, 1, "Invented reason: this level would impair a third party."));
    }

    private long propose(String title, String proposer, String other, Terms terms) {
        Set<Long> others = Set.of(id(other));
        return users.call(proposer, () -> negotiation.propose(title + " (invented)", others, proposal(terms)));
    }

    private long accept(long id, int version, String... parties) {
        for (String party : parties) {
            users.run(party, () -> negotiation.accept(id, version));
        }
        return id;
    }

    private void approve(long id, int version) {
        List.of(COMREG, OFCOM).forEach(regulator -> users.run(regulator, () -> approval.approve(id, version, 0)));
    }

    private long id(String user) {
        return users.call(
                user, () -> Objects.requireNonNull(callers.whoAmI().party().licenseeId()));
    }

    private Terms terms(FrequencyRange range, Area area, double borderDbuvM, int startsInDays) {
        return new Terms(both(range, area, borderDbuvM, startsInDays, 5 * 365), Map.of(), "");
    }

    private List<Direction> both(
            FrequencyRange range, Area area, double borderDbuvM, int startsInDays, int endsInDays) {
        LocalDate day = today.date();
        return Stream.of(Country.values())
                .map(from -> new Direction(
                        from,
                        range,
                        area,
                        new AgreedLimits(borderDbuvM, 6, null),
                        day.plusDays(startsInDays),
                        day.plusDays(endsInDays)))
                .toList();
    }

    private static Proposal proposal(Terms terms) {
        return new Proposal(terms, Set.of(), Set.of());
    }

    private static Area box(double south, double west, double north, double east) {
        return Area.polygon(List.of(
                new Position(south, west),
                new Position(north, west),
                new Position(north, east),
                new Position(south, east)));
    }
}
