package org.borderwave.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.internet.AddressException;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.logging.Logger;
import org.borderwave.contact.ContactPoint;

/** Sends one waiting mail. Its row stays locked meanwhile, and goes only once the server has taken the message. */
@ApplicationScoped
public class MailDelivery {
    private static final Logger LOG = Logger.getLogger(MailDelivery.class.getName());
    private static final Duration LONGEST_WAIT_FOR_SERVER = Duration.ofHours(1);
    private static final Duration LONGEST_WAIT_IF_REFUSED = Duration.ofDays(1);

    @Inject
    private OutgoingMailRepository mails;

    @Inject
    private Clock clock;

    /** False when nothing is due, or the server is not answering. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public boolean sendNext(MailSettings settings) {
        OutgoingMail mail = mails.claimDue(clock.instant()).orElse(null);
        if (mail == null) {
            return false;
        }
        try {
            String address = addressOf(mail, settings);
            if (!address.isEmpty()) {
                new Smtp(settings).send(mail.getId(), mail.notice(), address);
            }
            mails.remove(mail);
            return true;
        } catch (SendFailedException | AddressException e) {
            // The server's words would repeat the address, which could then not be erased.
            LOG.warning(() -> "Mail " + mail.getId() + " was refused by " + settings + ", and will be tried again. "
                    + String.valueOf(e.getNextException() == null ? e : e.getNextException())
                            .replaceAll("\\S*@\\S*", "[address]"));
            mail.postpone(clock.instant(), LONGEST_WAIT_IF_REFUSED);
            return true;
        } catch (MessagingException e) {
            LOG.warning(() -> "Mail is waiting, because " + settings + " cannot be used: " + e);
            mail.postpone(clock.instant(), LONGEST_WAIT_FOR_SERVER);
            return false;
        }
    }

    /** Empty when the contact point has been erased, or the mailbox is no longer set. */
    private static String addressOf(OutgoingMail mail, MailSettings settings) {
        ContactPoint contact = mail.contact();
        return contact == null
                ? settings.mailboxes().getOrDefault(mail.notice().recipient().country(), "")
                : contact.details().email();
    }
}
