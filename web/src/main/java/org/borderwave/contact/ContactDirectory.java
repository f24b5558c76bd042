package org.borderwave.contact;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The directory of a licensee's neighbours, read afresh for each request so that withdrawn consent never lingers. */
@Named
@RequestScoped
public class ContactDirectory {
    @Inject
    private ContactService contacts;

    private final Map<Long, List<SpectrumNeighbour>> byLicensee = new HashMap<>();

    public List<SpectrumNeighbour> of(long licenseeId) {
        return byLicensee.computeIfAbsent(licenseeId, contacts::directory);
    }

    /** Encoded, since an address may hold a "?" that would add fields to the message. */
    public String mailto(ContactView contact) {
        return "mailto:"
                + URLEncoder.encode(contact.details().email(), StandardCharsets.UTF_8)
                        .replace("%40", "@");
    }
}
