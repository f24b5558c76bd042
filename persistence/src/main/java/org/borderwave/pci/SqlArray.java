package org.borderwave.pci;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Many ids as one parameter, since the driver allows 65,535 parameters. */
final class SqlArray {
    /** Follows a column, and takes the parameter "ids". */
    static final String IN_IDS = " in (select unnest(cast(:ids as bigint[])))";

    private SqlArray() {}

    static String of(Collection<Long> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"));
    }

    static Set<Long> longs(List<?> column) {
        return column.stream()
                .map(value -> ((Number) value).longValue())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
