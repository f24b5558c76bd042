package org.borderwave.licence;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ejb.EJBAccessException;
import org.borderwave.harness.inside.LicenceEvents;
import org.borderwave.home.HomeService;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.NotFound;
import org.borderwave.station.Technology;
import org.borderwave.station.TestStations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TechnologyIT extends WithOwnLicensees {
    private final TechnologyService ofcom = as("ofcom").service(TechnologyService.class);
    private Holder holder;
    private long licence;
    private TechnologyService owner;

    @BeforeEach
    void aBritishLicenceOnNr() {
        holder = licensee("ofcom");
        licence = licence(holder, FREE, Technology.NR);
        owner = user(holder).service(TechnologyService.class);
    }

    @Test
    void aConfirmedChangeReassessesTheCellsThatFaceItAndNoOthers() throws InterruptedException {
        Holder neighbour = licensee("comreg");
        licence(neighbour, FREE, Technology.LTE);
        long station = TestStations.registerOverTheLimit(user(neighbour)).id();
        String lteNeighbours = "select a.lte_neighbours from registered_cell c"
                + " join stored_assessment a on a.id = c.assessment_id where c.station_id = " + station;
        String queued = "select string_agg(licensee_id || ': ' || cells, ', ') from assessment_job"
                + " where why like 'A licence across%' and id > "
                + select("select coalesce(max(id), 0) from assessment_job");

        owner.declare(licence, 0, Technology.LTE, "");
        assertThat(licences("ie1").licensee(holder.id()).licences().get(0))
                .returns(Technology.NR, file -> file.terms().technology())
                .returns(null, LicenceFile::declaration);
        assertThat(select(queued)).isNull();
        assertThat(select(lteNeighbours)).isEqualTo("f");
        assertThat(waitsFor("ofcom")).isTrue();
        assertThat(waitsFor("comreg")).isFalse();

        ofcom.confirm(licence, version(holder, licence));

        assertThat(waitsFor("ofcom")).isFalse();
        assertThat(as("ofcom").service(LicenceEvents.class).countFor(holder.id()))
                .isEqualTo(2);
        assertThat(select(queued)).isEqualTo(neighbour.id() + ": 1");
        await(lteNeighbours, "t");
    }

    @Test
    void aDeclinedOrWithdrawnChangeChangesNothing() {
        assertRejected(() -> owner.declare(licence, 0, Technology.NR, ""), "technology");
        owner.declare(licence, 0, Technology.LTE, "From Monday");
        assertRefused(Conflict.class, () -> owner.declare(licence, version(holder, licence), Technology.OTHER, ""));
        assertRejected(() -> ofcom.decline(licence, version(holder, licence), " "), "reason");
        ofcom.decline(licence, version(holder, licence), "Two sites still run NR.");

        assertRefused(Conflict.class, () -> ofcom.confirm(licence, version(holder, licence)));
        assertThat(licences("ofcom").licence(licence).terms().technology()).isEqualTo(Technology.NR);
        assertThat(notices(user(holder))).anyMatch(notice -> notice.contains("Two sites still run NR."));
    }

    @Test
    void aRegulatorConfirmsOnlyTheDeclarationThatItSaw() {
        owner.declare(licence, 0, Technology.OTHER, "");
        long seen = version(holder, licence);
        owner.withdraw(licence, seen);
        owner.declare(licence, version(holder, licence), Technology.LTE, "");

        assertRefused(Conflict.class, () -> ofcom.confirm(licence, seen));
    }

    @Test
    void noOneElseDeclaresOrDecides() {
        owner.declare(licence, 0, Technology.LTE, "");
        long version = version(holder, licence);
        TechnologyService rival = as("uk1").service(TechnologyService.class);
        TechnologyService comreg = as("comreg").service(TechnologyService.class);

        assertRefused(
                NotFound.class,
                () -> rival.declare(licence, version, Technology.OTHER, ""),
                () -> rival.withdraw(licence, version),
                () -> comreg.confirm(licence, version),
                () -> comreg.decline(licence, version, "No"));
        assertRefused(
                EJBAccessException.class,
                () -> owner.confirm(licence, version),
                () -> owner.decline(licence, version, "No"),
                () -> ofcom.declare(licence, version, Technology.OTHER, ""),
                () -> ofcom.withdraw(licence, version));
    }

    private boolean waitsFor(String regulator) {
        return as(regulator).service(HomeService.class).tasks().stream()
                .anyMatch(task -> task.link().equals(LicenceLinks.toTechnology(licence)));
    }
}
