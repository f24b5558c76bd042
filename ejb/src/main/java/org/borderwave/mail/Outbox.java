package org.borderwave.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.borderwave.access.Party;
import org.borderwave.contact.ContactPoint;
import org.borderwave.contact.ContactRepository;
import org.borderwave.contact.Purpose;
import org.borderwave.notice.Notice;

/** Queues a notice's e-mails in the notice's own transaction, so that they exist only if it commits. */
@ApplicationScoped
public class Outbox {
    @Inject
    private MailSetup setup;

    @Inject
    private OutgoingMailRepository mails;

    @Inject
    private ContactRepository contacts;

    public void add(Notice notice) {
        setup.settings().ifPresent(settings -> {
            Party recipient = notice.recipient();
            Long licenseeId = recipient.licenseeId();
            if (licenseeId != null) {
                recipientsAt(licenseeId).forEach(contact -> mails.add(new OutgoingMail(notice, contact)));
            } else if (settings.mailboxes().containsKey(recipient.country())) {
                mails.add(new OutgoingMail(notice, null));
            }
        });
    }

    /** Its coordination contact points or, failing those, all the others; one for each address. */
    private List<ContactPoint> recipientsAt(long licenseeId) {
        List<ContactPoint> all = contacts.of(licenseeId);
        List<ContactPoint> coordination = all.stream()
                .filter(contact -> contact.details().purpose() == Purpose.COORDINATION)
                .toList();
        Map<String, ContactPoint> byAddress = new LinkedHashMap<>();
        for (ContactPoint contact : coordination.isEmpty() ? all : coordination) {
            byAddress.putIfAbsent(contact.details().email().toLowerCase(Locale.ROOT), contact);
        }
        return List.copyOf(byAddress.values());
    }
}
