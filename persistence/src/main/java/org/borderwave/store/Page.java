package org.borderwave.store;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/** Part of a list, and the length of the whole. */
public record Page<T>(List<T> items, long total) implements Serializable {
    public Page {
        items = List.copyOf(items);
    }

    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), total);
    }
}
