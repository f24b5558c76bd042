package org.borderwave.pci;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Many ids into and out of a native query. */
final class SqlArray {
    /** Follows a column, and takes the parameter "ids". */
    static final String IN_IDS = " in (select unnest(cast(:ids as bigint[])))";

    private SqlArray() {}

    static Set<Long> longs(List<?> column) {
        return column.stream()
                .map(value -> ((Number) value).longValue())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
