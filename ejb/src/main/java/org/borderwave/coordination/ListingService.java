package org.borderwave.coordination;

import static org.borderwave.access.Roles.COMREG;
import static org.borderwave.access.Roles.LICENSEE;
import static org.borderwave.access.Roles.OFCOM;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.borderwave.access.Callers;
import org.borderwave.access.Party;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;

/** The list of coordinated stations (MoU paragraph 6), which every user may read. */
@Stateless
@RolesAllowed({LICENSEE, COMREG, OFCOM})
public class ListingService {
    @Inject
    private Callers callers;

    @Inject
    private ListingRepository listings;

    /** The entries in force, or else the voided ones. */
    public Page<ListingView> list(boolean voided, PageRequest request) {
        Party viewer = callers.current().party();
        return listings.list(voided, request).map(listing -> ListingView.of(listing, viewer));
    }
}
