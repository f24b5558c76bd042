package org.borderwave.antenna;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an MSI file says of an antenna besides its pattern. */
public record Datasheet(
        String fileName,
        String model,
        String maker,
        @Nullable Double frequencyMhz,
        @Nullable Double gainDbi,
        double electricalTiltDeg,
        double horizontalBeamwidthDeg,
        double verticalBeamwidthDeg,
        List<String> notes)
        implements Serializable {

    public Datasheet {
        notes = List.copyOf(notes);
    }

    public static Datasheet of(String fileName, MsiFile file) {
        return new Datasheet(
                fileName,
                file.name(),
                file.maker(),
                file.frequencyMhz(),
                file.gainDbi(),
                file.electricalTiltDeg(),
                file.horizontalBeamwidthDeg(),
                file.verticalBeamwidthDeg(),
                file.notes());
    }
}
