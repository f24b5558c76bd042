package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import org.borderwave.attachment.Downloads;
import org.borderwave.page.Query;

/** One kept Annex 2A file, with the notes on it. */
@Named
@ViewScoped
public class ExchangedFilePage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ExchangeService exchange;

    private ExchangedFileView view;

    @PostConstruct
    void load() {
        view = exchange.get(Query.id());
    }

    public void download() throws IOException {
        Downloads.send(exchange.download(view.id()));
    }

    public ExchangedFileView getView() {
        return view;
    }
}
