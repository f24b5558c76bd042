package org.borderwave.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.access.Callers;
import org.borderwave.access.Roles;
import org.borderwave.contact.ContactDetails;
import org.borderwave.contact.ContactService;
import org.borderwave.contact.Purpose;
import org.borderwave.licence.LicenceFile;
import org.borderwave.licence.LicenceService;
import org.borderwave.licence.TechnologyService;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;

/** Seven invented licensees on the real block layout, their contact points, and a declaration for each regulator. */
@ApplicationScoped
public class SampleLicences implements SampleScenario {
    private static final double DUPLEX_SPACING_MHZ = 41;

    @Inject
    private SampleUsers users;

    @Inject
    private Callers callers;

    @Inject
    private LicenceService licences;

    @Inject
    private TechnologyService technologies;

    @Inject
    private ContactService contacts;

    @Override
    public int order() {
        return 10;
    }

    @Override
    public void create() {
        licensee(Roles.COMREG, "ie1", "Alder Mobile", 791, 801, Technology.LTE);
        licensee(Roles.COMREG, "ie2", "Birch Telecom", 801, 811, Technology.LTE);
        licensee(Roles.COMREG, "ie3", "Hazel Networks", 811, 821, Technology.LTE);
        licensee(Roles.OFCOM, "uk1", "Curlew Mobile", 791, 796, Technology.LTE);
        licensee(Roles.OFCOM, "uk2", "Dunlin Wireless", 796, 801, Technology.NR);
        licensee(Roles.OFCOM, "uk3", "Fulmar Telecom", 801, 811, Technology.LTE);
        licensee(Roles.OFCOM, "uk4", "Gannet Networks", 811, 821, Technology.LTE);
        for (String code : List.of("ie1", "ie2", "uk1", "uk2", "uk3", "uk4")) {
            contact(code, Purpose.COORDINATION, "Spectrum planning desk", "planning", true);
            contact(code, Purpose.INTERFERENCE, "Network operations centre", "noc", !code.endsWith("2"));
        }
        declare("ie3", Technology.NR, "The block moves to NR with our next software release.");
        declare("uk2", Technology.LTE, "The NR trial is over, and every site is back on LTE.");
    }

    private void licensee(String regulator, String code, String name, double lowMhz, double highMhz, Technology used) {
        List<FrequencyRange> blocks = List.of(
                new FrequencyRange(lowMhz, highMhz),
                new FrequencyRange(lowMhz + DUPLEX_SPACING_MHZ, highMhz + DUPLEX_SPACING_MHZ));
        users.run(regulator, () -> {
            long id = licences.addLicensee(code, name + " (invented)");
            licences.addLicence(id, blocks, LocalDate.of(2013, 3, 1), LocalDate.of(2040, 12, 31), used);
        });
    }

    private void declare(String code, Technology technology, String note) {
        users.run(code, () -> {
            LicenceFile licence =
                    licences.licensee(callers.licensee().getId()).licences().get(0);
            technologies.declare(licence.id(), licence.version(), technology, note);
        });
    }

    private void contact(String code, Purpose purpose, String name, String mailbox, boolean shared) {
        String email = mailbox + "@" + code + ".example";
        users.run(code, () -> contacts.add(new ContactDetails(purpose, name, email, "", shared)));
    }
}
