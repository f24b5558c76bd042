package org.borderwave.contact;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;

/** Asks a licensee for its first contact point. */
@ApplicationScoped
public class ContactTasks implements TaskSource {
    @Inject
    private ContactRepository contacts;

    @Override
    public List<Task> tasksFor(Caller caller) {
        Long licenseeId = caller.party().licenseeId();
        if (licenseeId == null || contacts.anyOf(licenseeId)) {
            return List.of();
        }
        return List.of(new Task(
                "Add a contact point",
                caller.country().regulator() + " has no way to reach you about coordination.",
                "/contacts/edit.xhtml",
                null));
    }
}
