package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import org.borderwave.attachment.Downloads;
import org.borderwave.page.Query;

/** One entry of the paragraph 6 list. */
@Named
@ViewScoped
public class ListingPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ListingService listings;

    private ListingView entry;

    @PostConstruct
    void load() {
        entry = listings.get(Query.id());
    }

    public void certificate() throws IOException {
        Downloads.send(listings.certificate(entry.id()));
    }

    public void agreedText() throws IOException {
        Downloads.send(listings.agreedText(entry.id()));
    }

    public ListingView getEntry() {
        return entry;
    }
}
