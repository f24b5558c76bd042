package org.borderwave.hcm;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Field 7A, the emission designator of Radio Regulations Appendix 1. Only its bandwidth is used. */
final class Designator {
    private static final String UNITS = "HKMG";
    private static final String BANDWIDTH =
            "(?:H[0-9]{3}|[1-9][HKMG][0-9]{2}|[1-9][0-9][HKMG][0-9]|[1-9][0-9]{2}[HKMG])";
    private static final Pattern START = Pattern.compile(BANDWIDTH);
    private static final Pattern WHOLE =
            Pattern.compile(BANDWIDTH + "[NAHRJBCFGDPKLMQVWX][0-37-9X][NA-FWX](?:[A-HJ-NWX-][NCFTWX-]?)?");

    private Designator() {}

    static boolean isWellFormed(String designator) {
        return WHOLE.matcher(designator).matches();
    }

    static @Nullable Double bandwidthMhz(String designator) {
        if (!START.matcher(designator).lookingAt()) {
            return null;
        }
        String figures = designator.substring(0, 4);
        int unit = UNITS.indexOf(figures.replaceAll("[0-9]", ""));
        return new BigDecimal(figures.replaceAll("[A-Z]", "."))
                .scaleByPowerOfTen(3 * unit - 6)
                .doubleValue();
    }

    /** Rounds down to three figures, so that the carrier stays in its block and its power density is not lowered. */
    static String of(double bandwidthMhz) {
        BigDecimal hertz =
                BigDecimal.valueOf(bandwidthMhz).movePointRight(6).round(new MathContext(3, RoundingMode.DOWN));
        int digits = hertz.precision() - hertz.scale();
        int unit = (digits - 1) / 3;
        String figures = hertz.movePointLeft(digits - 3).toBigInteger().toString();
        return new StringBuilder(figures).insert(digits - 3 * unit, UNITS.charAt(unit)) + "G7W";
    }
}
