package org.borderwave.page;

import java.util.Arrays;
import org.borderwave.problem.NotFound;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** The query of the page's address. */
public final class Query {
    private Query() {}

    /** Empty when absent. */
    public static String text(String name) {
        String value = Faces.getRequestParameter(name);
        return value == null ? "" : value.strip();
    }

    public static long id() {
        Long id = optionalId("id");
        if (id == null) {
            throw new NotFound();
        }
        return id;
    }

    public static @Nullable Long optionalId(String name) {
        String value = text(name);
        if (!value.matches("[0-9]{0,18}")) {
            throw new NotFound();
        }
        return value.isEmpty() ? null : Long.valueOf(value);
    }

    /** Null when absent or unknown. */
    public static <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        String value = text(name);
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equals(value))
                .findFirst()
                .orElse(null);
    }
}
