package org.borderwave.licence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;

/** Asks a regulator for its first licensee, and for its decision on each declared change of technology. */
@ApplicationScoped
public class LicenceTasks implements TaskSource {
    @Inject
    private LicenceRepository licences;

    @Inject
    private LicenseeRepository licensees;

    @Override
    public List<Task> tasksFor(Caller caller) {
        if (!caller.regulator()) {
            return List.of();
        }
        if (licensees.all().stream().noneMatch(caller.party()::regulates)) {
            return List.of(new Task(
                    "Add your first licensee",
                    "Then record its licences and invite its users.",
                    "/licences/licensee-edit.xhtml",
                    null));
        }
        return licences.awaitingConfirmation(caller.country()).stream()
                .map(licence -> new Task(
                        "Confirm or decline a change of technology",
                        licence.licensee().name() + ", " + Blocks.text(licence.blocks()),
                        LicenceLinks.toTechnology(licence.getId()),
                        null))
                .toList();
    }
}
