package org.borderwave.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTest {
    private final Random random = new Random(806);

    @ParameterizedTest
    @CsvSource({"806, 10, 3", "791, 50, 1.5", "862, 1, 10", "450, 20, 3", "2000, 5, 25"})
    void equalsTheGeneralMethodAndStaysUnderItsCeilings(double frequency, double time, double h2) {
        var kernel = new Kernel(frequency, time, h2);
        for (int i = 0; i < 20_000; i++) {
            double km = 0.01 * Math.pow(1e5, random.nextDouble());
            double share = random.nextBoolean() ? random.nextDouble() : random.nextInt(2);
            double h1 = random.nextInt(3) == 0 ? random.nextDouble(-30, 12) : 10 * Math.pow(400, random.nextDouble());
            boolean sea = random.nextBoolean();
            boolean angles = random.nextInt(4) > 0;
            double tca = random.nextDouble(-3, random.nextInt(10) == 0 ? 60 : 4);
            double eff1 = random.nextDouble(-3, 3);
            double ground = random.nextDouble(600);
            var path = new RadioPath(
                    frequency,
                    time,
                    km * (1 - share),
                    km * share,
                    SeaZone.COLD_SEA,
                    h1,
                    30,
                    h2,
                    sea ? Surroundings.SEA : Surroundings.RURAL,
                    10,
                    null,
                    angles ? tca : null,
                    angles ? eff1 : null,
                    ground,
                    200);
            double general = P1546.fieldDbuvM(path);

            double special = kernel.fieldDbuvM(
                    km, share, h1, ground + 30 - 200 - h2, sea, angles ? tca : Double.NaN, angles ? eff1 : Double.NaN);
            assertThat(special).as("%s", path).isCloseTo(general, within(1e-8));

            var limits = new PathLimits(
                    km * (1 - slack(0.5)),
                    Math.min(1, share + slack(0.5)),
                    h1 + slack(100),
                    eff1 - slack(1),
                    sea || slack(1) > 0);
            assertThat(kernel.ceiling(limits).dbuvM(tca - slack(1), angles))
                    .as("%s within %s", path, limits)
                    .isGreaterThanOrEqualTo(general - 1e-8);
        }
    }

    /** Mostly none, since a tight bound is the likeliest to fail. */
    private double slack(double most) {
        return random.nextInt(4) == 0 ? most * Math.pow(random.nextDouble(), 3) : 0;
    }
}
