package org.borderwave.station;

import java.util.Locale;

/** Letter case and repeated spaces do not tell stations or sectors apart, in a file or in the register. */
public final class NameKey {
    private NameKey() {}

    public static String of(String name) {
        return (name.contains("  ") ? name.replaceAll(" +", " ") : name).toLowerCase(Locale.ROOT);
    }
}
