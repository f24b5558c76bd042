package org.borderwave.terrain;

import java.io.Serializable;
import java.util.List;

/**
 * The outcome of a terrain download. Running it again fetches only what is still wanting.
 *
 * @param missing the source does not have them
 * @param failures one sentence for each tile that could not be fetched
 * @param untried left when the download was cancelled, or gave up on the source
 */
public record DownloadReport(
        List<TileKey> fetched,
        List<TileKey> alreadyThere,
        List<TileKey> missing,
        List<String> failures,
        int untried,
        boolean cancelled)
        implements Serializable {
    public DownloadReport {
        fetched = List.copyOf(fetched);
        alreadyThere = List.copyOf(alreadyThere);
        missing = List.copyOf(missing);
        failures = List.copyOf(failures);
    }

    public boolean complete() {
        return missing.isEmpty() && failures.isEmpty() && untried == 0;
    }

    public String summary() {
        StringBuilder text = new StringBuilder(cancelled ? "Cancelled. " : "")
                .append("Tiles fetched: " + fetched.size() + ". Already there: " + alreadyThere.size() + ".");
        if (!missing.isEmpty()) {
            text.append(" Missing at the source: ")
                    .append(String.join(
                            ", ", missing.stream().map(TileKey::name).toList()))
                    .append('.');
        }
        if (!failures.isEmpty()) {
            text.append(" Failed: " + failures.size() + ".");
        }
        return (untried > 0 ? text.append(" Not tried: " + untried + ".") : text).toString();
    }
}
