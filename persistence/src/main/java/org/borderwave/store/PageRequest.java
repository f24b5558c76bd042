package org.borderwave.store;

import java.io.Serializable;

/**
 * Which part of a list is wanted.
 *
 * @param sortKey one that the list knows; any other gives its default order
 * @param search text to look for; empty for everything
 */
public record PageRequest(int first, int size, String sortKey, boolean descending, String search)
        implements Serializable {
    public static final int MAX_SIZE = 1000;

    public PageRequest {
        first = Math.max(0, first);
        size = Math.max(1, Math.min(size, MAX_SIZE));
        // PostgreSQL refuses a NUL in text.
        search = search.replace("\0", "").strip();
    }

    public static PageRequest firstOf(int size) {
        return new PageRequest(0, size, "", false, "");
    }

    public static PageRequest searching(String search) {
        return new PageRequest(0, MAX_SIZE, "", false, search);
    }
}
