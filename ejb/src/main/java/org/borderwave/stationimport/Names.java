package org.borderwave.stationimport;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds things by name: as written if possible, and otherwise in any letter case and spacing, as the reader does. */
final class Names<T> {
    private final Map<String, T> exact;
    private final Map<String, T> folded = new HashMap<>();

    Names(Map<String, T> byName) {
        exact = byName;
        byName.forEach((name, item) -> folded.putIfAbsent(fold(name), item));
    }

    static String fold(String name) {
        return name.replaceAll(" {2,}", " ").toLowerCase(Locale.ROOT);
    }

    Optional<T> find(String name) {
        return Optional.ofNullable(exact.getOrDefault(name, folded.get(fold(name))));
    }
}
