package org.borderwave.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.borderwave.access.Caller;
import org.borderwave.home.Task;
import org.borderwave.home.TaskSource;
import org.borderwave.text.Formats;

/** Tells an organisation that its e-mail is not getting through, since no e-mail can. */
@ApplicationScoped
public class MailTasks implements TaskSource {
    private static final int ATTEMPTS_BEFORE_TELLING = 3;

    @Inject
    private OutgoingMailRepository mails;

    @Override
    public List<Task> tasksFor(Caller caller) {
        long failing = mails.countFailing(caller.party(), ATTEMPTS_BEFORE_TELLING);
        if (failing == 0) {
            return List.of();
        }
        return List.of(new Task(
                "Read your inbox: e-mail is not reaching you",
                Formats.count(failing, "message") + " will be tried again. "
                        + (caller.regulator()
                                ? "Ask whoever runs the portal to check the mail settings."
                                : "Check the addresses of your contact points."),
                "/notices/index.xhtml",
                null));
    }
}
