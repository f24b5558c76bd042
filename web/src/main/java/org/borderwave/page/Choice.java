package org.borderwave.page;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** One option of a list. */
public record Choice(String value, String label) implements Serializable {
    public static <E extends Enum<E>> List<Choice> of(E[] constants, Function<E, String> label) {
        return Arrays.stream(constants)
                .map(constant -> new Choice(constant.name(), label.apply(constant)))
                .toList();
    }
}
