package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.borderwave.page.Query;
import org.borderwave.problem.Rejected;
import org.jspecify.annotations.Nullable;

/** Checks the digest of a certificate, which is given in the address. */
@Named
@RequestScoped
public class DigestPage {
    @Inject
    private ListingService listings;

    private @Nullable DigestCheck found;
    private String error = "";
    private boolean unknown;

    @PostConstruct
    void check() {
        String typed = Query.text("digest");
        if (typed.isEmpty()) {
            return;
        }
        try {
            found = listings.check(typed).orElse(null);
            unknown = found == null;
        } catch (Rejected rejected) {
            error = rejected.getMessage();
        }
    }

    public @Nullable DigestCheck getFound() {
        return found;
    }

    public String getError() {
        return error;
    }

    public boolean isUnknown() {
        return unknown;
    }
}
