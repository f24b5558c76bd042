package org.borderwave.stationimport;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.borderwave.station.NameKey;

/** Finds things by name: as written if possible, and otherwise in any letter case and spacing, as the reader does. */
final class Names<T> {
    private final Map<String, T> exact;
    private final Map<String, T> folded = new HashMap<>();

    Names(Map<String, T> byName) {
        exact = byName;
        byName.forEach((name, item) -> folded.putIfAbsent(NameKey.of(name), item));
    }

    Optional<T> find(String name) {
        return Optional.ofNullable(exact.getOrDefault(name, folded.get(NameKey.of(name))));
    }
}
