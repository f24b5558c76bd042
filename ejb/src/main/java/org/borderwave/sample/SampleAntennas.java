package org.borderwave.sample;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.borderwave.antenna.AntennaService;
import org.borderwave.upload.Upload;

/** Two invented panels for each licensee's library. */
@ApplicationScoped
public class SampleAntennas implements SampleScenario {
    @Inject
    private SampleUsers users;

    @Inject
    private AntennaService antennas;

    @Override
    public int order() {
        return 15;
    }

    @Override
    public void create() {
        List<Upload> files = List.of(panel(65, 2), panel(33, 6));
        for (String user : List.of("ie1", "ie2", "ie3", "uk1", "uk2", "uk3", "uk4")) {
            users.call(user, () -> antennas.upload(files));
        }
    }

    /** Parabolic main lobes over a flat floor. */
    private static Upload panel(int beamwidthDeg, int tiltDeg) {
        var text = new StringBuilder("NAME Invented panel " + beamwidthDeg + "\nFREQUENCY 806\nGAIN 16 dBi\n");
        plane(text, "HORIZONTAL", 0, beamwidthDeg, 28);
        plane(text, "VERTICAL", tiltDeg, 9, 20);
        return new Upload(
                "Invented panel " + beamwidthDeg + " T" + tiltDeg + ".msi",
                text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void plane(StringBuilder text, String name, int peakDeg, int beamwidthDeg, int floorDb) {
        text.append(name).append(" 360\n");
        for (int degree = 0; degree < 360; degree++) {
            double offBeam = Math.IEEEremainder(degree - peakDeg, 360) / beamwidthDeg;
            text.append(String.format(Locale.ROOT, "%d %.2f\n", degree, Math.min(floorDb, 12 * offBeam * offBeam)));
        }
    }
}
