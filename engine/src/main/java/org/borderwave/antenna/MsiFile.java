package org.borderwave.antenna;

import java.io.Serializable;
import java.util.List;
import org.borderwave.sheet.BadFileException;
import org.jspecify.annotations.Nullable;

/**
 * An antenna as a manufacturer's MSI (Planet) file describes it.
 *
 * @param maker empty when not given
 * @param electricalTiltDeg positive downward: as stated, or else where the vertical pattern peaks
 * @param horizontalBeamwidthDeg between the 3 dB points of the pattern itself; 360 when it has none
 * @param notes sentences on what had to be assumed
 */
public record MsiFile(
        MeasuredPattern pattern,
        String maker,
        @Nullable Double frequencyMhz,
        @Nullable Double gainDbi,
        double electricalTiltDeg,
        double horizontalBeamwidthDeg,
        double verticalBeamwidthDeg,
        List<String> notes)
        implements Serializable {
    public static final int MOST_BYTES = 1 << 20;

    public MsiFile {
        notes = List.copyOf(notes);
    }

    /** The file's name stands in for the antenna's when the file has no NAME line. */
    public static MsiFile read(byte[] bytes, String fileName) throws BadFileException {
        if (bytes.length > MOST_BYTES) {
            throw new BadFileException("The file is larger than the limit of 1 MB for an antenna pattern.");
        }
        return new MsiParser(bytes).antenna(fileName.replaceFirst("\\.\\w+$", ""));
    }

    public String name() {
        return pattern.name();
    }

    /** The pattern under a library's own name. Makers use one NAME for every tilt and frequency of a model. */
    public MeasuredPattern patternNamed(String name) {
        return new MeasuredPattern(name, pattern.horizontalLossDb(), pattern.verticalLossDb());
    }
}
