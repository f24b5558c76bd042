package org.borderwave.stationfile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** A kind of quantity, and the factors that turn the units people write into ours. */
enum Dimension {
    LENGTH("m or ft"),
    FREQUENCY("MHz, kHz or GHz"),
    ANGLE("degrees"),
    COUNT("a plain number");

    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "metres", 1.0, "meters", 1.0, "km", 1e3, "ft", 0.3048, "feet", 0.3048);
    private static final Map<String, Double> MEGAHERTZ = Map.of("mhz", 1.0, "khz", 1e-3, "hz", 1e-6, "ghz", 1e3);
    private static final Map<String, Double> DEGREES =
            Map.of("deg", 1.0, "degs", 1.0, "degrees", 1.0, "rad", 180 / Math.PI);

    private final String examples;

    Dimension(String examples) {
        this.examples = examples;
    }

    /** The unit that a heading names; empty when it names none. */
    String unitIn(List<String> headingWords) {
        String unit = "";
        for (String word : headingWords) {
            unit = factors().containsKey(word) ? word : unit;
        }
        return unit;
    }

    /** Without a unit, the value is taken to be in ours already. */
    double convert(double value, String unit) {
        Double factor = unit.isEmpty() ? Double.valueOf(1) : factors().get(unit);
        if (factor == null) {
            throw new IllegalArgumentException("The unit is not understood. Use " + examples + ".");
        }
        // In decimal, so that 0.806 GHz is exactly 806 MHz.
        return factor == 1
                ? value
                : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }

    private Map<String, Double> factors() {
        return switch (this) {
            case LENGTH -> METRES;
            case FREQUENCY -> MEGAHERTZ;
            case ANGLE -> DEGREES;
            case COUNT -> Map.of();
        };
    }
}
