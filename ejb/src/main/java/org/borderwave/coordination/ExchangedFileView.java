package org.borderwave.coordination;

import java.io.Serializable;
import java.util.List;
import org.borderwave.history.Stamp;
import org.borderwave.territory.Country;

/**
 * An Annex 2A file that passed between the regulators.
 *
 * @param keeper whose regulator wrote it or, if it was received, uploaded it
 */
public record ExchangedFileView(
        long id,
        String name,
        ExchangeKind kind,
        Country keeper,
        boolean received,
        String cases,
        List<String> notes,
        Stamp made)
        implements Serializable {

    static ExchangedFileView of(ExchangedFile file) {
        return new ExchangedFileView(
                file.getId(),
                file.name(),
                file.kind(),
                file.keeper(),
                file.received(),
                file.cases(),
                file.notes(),
                file.made());
    }

    public String route() {
        String other = keeper.neighbour().regulator();
        return received
                ? "Received by " + keeper.regulator() + " from " + other
                : "Written by " + keeper.regulator() + " for " + other;
    }
}
