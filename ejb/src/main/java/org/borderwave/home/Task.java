package org.borderwave.home;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that waits for the caller.
 *
 * @param due null when no period runs
 */
public record Task(
        String title, String detail, String link, @Nullable LocalDate due) implements Serializable {}
