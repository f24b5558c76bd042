package org.borderwave.contact;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.borderwave.access.Caller;
import org.borderwave.access.Callers;
import org.borderwave.history.Journal;
import org.borderwave.history.Stamp;
import org.borderwave.problem.NotFound;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;

/** Contact points (MoU 4.4). Their history never holds personal details, so that those can be erased. */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
public class ContactService {
    @Inject
    private Callers callers;

    @Inject
    private ContactRepository contacts;

    @Inject
    private Journal journal;

    public Page<ContactView> list(PageRequest request) {
        return contacts.visibleTo(callers.current().party(), request).map(ContactView::of);
    }

    @RolesAllowed(LICENSEE)
    public ContactView getOwn(long id) {
        ContactPoint contact = contacts.find(id).orElseThrow(NotFound::new);
        callers.current().requireOwner(contact.licensee());
        return ContactView.of(contact);
    }

    @RolesAllowed(LICENSEE)
    public long add(ContactDetails details) {
        Stamp stamp = callers.stamp(callers.current());
        ContactPoint contact = contacts.add(new ContactPoint(callers.licensee(), details, stamp.at()));
        journal.record(contact, stamp, "Added" + sharing(details));
        return contact.getId();
    }

    @RolesAllowed(LICENSEE)
    public void change(long id, long version, ContactDetails details) {
        Caller caller = callers.current();
        ContactPoint contact = contacts.lock(id).orElseThrow(NotFound::new);
        caller.requireOwner(contact.licensee());
        contact.requireVersion(version);
        Stamp stamp = callers.stamp(caller);
        contact.change(details, stamp.at());
        journal.record(contact, stamp, "Changed" + sharing(details));
    }

    private static String sharing(ContactDetails details) {
        return details.shared() ? "; shared with consent." : "; not shared.";
    }
}
