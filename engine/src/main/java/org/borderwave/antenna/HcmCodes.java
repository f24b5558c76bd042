package org.borderwave.antenna;

import java.util.Optional;

/** A pattern given as the HCM Agreement's seven-character codes (fields 9XH and 9XV), such as 033EA05. */
public record HcmCodes(String horizontal, String vertical) implements AntennaPattern {
    public static final String NON_DIRECTIONAL = "000ND00";

    /** Why a code cannot be used, as a sentence. */
    public static Optional<String> fault(String code) {
        try {
            HcmShapes.parse(code);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    @Override
    public PlanePattern horizontalPlane() {
        return HcmShapes.parse(horizontal);
    }

    @Override
    public PlanePattern verticalPlane() {
        return HcmShapes.parse(vertical);
    }
}
