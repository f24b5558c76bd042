package org.borderwave.antenna;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borderwave.sheet.BadFileException;
import org.borderwave.sheet.DecodedText;
import org.jspecify.annotations.Nullable;

/** The lines of an MSI file: keywords with values, then the two planes. */
final class MsiParser {
    private static final double DIPOLE_GAIN_DBI = 2.15;
    private static final int LONGEST_NAME = 100;
    private static final String NUMBER = "([+-]?(?:\\d{1,9}(?:[.,]\\d{0,20})?|[.,]\\d{1,20})(?:[eE][+-]?\\d\\d?)?)";
    private static final Pattern POINT = Pattern.compile(NUMBER + "(?:[\\h;]++|,\\h++)" + NUMBER);
    private static final Pattern PLANE = Pattern.compile("(?i)(HORIZONTAL|VERTICAL)[\\h:=;,]*+(\\d{1,5})?");
    private static final Pattern FIGURE = Pattern.compile(NUMBER + "\\h*+([a-zA-Z]*)");

    private final Map<String, String> keywords = new HashMap<>();
    private final Map<String, MsiPlane> planes = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final String text;

    MsiParser(byte[] bytes) throws BadFileException {
        text = DecodedText.of(bytes).text();
        MsiPlane plane = null;
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = raw.replace('−', '-')
                    .replace("\"", "")
                    .replaceAll("\\h", " ")
                    .strip();
            Matcher heading = PLANE.matcher(line);
            Matcher point = POINT.matcher(line);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (heading.matches()) {
                String name = heading.group(1).toUpperCase(Locale.ROOT);
                plane = new MsiPlane(name, heading.group(2) == null ? 0 : Integer.parseInt(heading.group(2)));
                if (planes.put(name, plane) != null) {
                    throw new BadFileException(
                            "Line " + number + ": a second " + name + " section. Give each pattern its own file.");
                }
            } else if (plane != null && point.matches()) {
                plane.add(number, number(point.group(1)), number(point.group(2)));
            } else if (plane == null || Character.isLetter(line.charAt(0))) {
                String[] parts = line.split("[ :=;,]+", 2);
                keywords.putIfAbsent(parts[0].toUpperCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
            } else {
                throw new BadFileException("Line " + number + ": expected an angle and a loss in dB, such as 12 0.35.");
            }
        }
    }

    MsiFile antenna(String fallbackName) throws BadFileException {
        List<Double> horizontal = plane("HORIZONTAL").lossDb(notes);
        List<Double> vertical = plane("VERTICAL").lossDb(notes);
        String name = value("NAME").isEmpty() ? fallbackName : value("NAME");
        Double frequencyMhz = frequencyMhz();
        Double gainDbi = gainDbi();
        return new MsiFile(
                new MeasuredPattern(name, horizontal, vertical),
                value("MAKE"),
                frequencyMhz,
                gainDbi,
                electricalTiltDeg(vertical),
                MsiPlane.beamwidthDeg(horizontal),
                MsiPlane.beamwidthDeg(vertical),
                notes);
    }

    private MsiPlane plane(String name) throws BadFileException {
        MsiPlane plane = planes.get(name);
        if (plane != null) {
            return plane;
        }
        if (!planes.isEmpty()) {
            throw new BadFileException("The file has no " + name + " section. It may have been cut short.");
        }
        boolean atoll = text.lines().limit(1).anyMatch(line -> line.contains("\tPattern"));
        throw new BadFileException((atoll
                        ? "This is a table of antennas as Atoll exports it, not an MSI (Planet) file."
                        : "This is not an MSI (Planet) file: it has no lines HORIZONTAL 360 and VERTICAL 360.")
                + " Export the pattern in Planet format, or ask the maker for its .msi or .pln file.");
    }

    private @Nullable Double frequencyMhz() {
        Matcher figure = FIGURE.matcher(value("FREQUENCY"));
        if (!figure.lookingAt()) {
            return null;
        }
        double mhz = number(figure.group(1)) * (figure.group(2).equalsIgnoreCase("GHz") ? 1000 : 1);
        if (mhz < 790 || mhz > 862) {
            notes.add("The pattern was measured at " + Math.round(mhz) + " MHz, outside 790–862 MHz.");
        }
        return mhz;
    }

    private @Nullable Double gainDbi() {
        String stated = value("GAIN");
        Matcher figure = FIGURE.matcher(stated);
        if (!figure.find()) {
            return null;
        }
        String lower = stated.toLowerCase(Locale.ROOT);
        if (!lower.contains("dbi") && !lower.contains("dbd")) {
            notes.add("The gain has no unit and was read as dBd, as the format prescribes.");
        }
        return Math.rint((number(figure.group(1)) + (lower.contains("dbi") ? 0 : DIPOLE_GAIN_DBI)) * 1e6) / 1e6;
    }

    private double electricalTiltDeg(List<Double> vertical) {
        Matcher figure = FIGURE.matcher(value(keywords.containsKey("ELECTRICAL_TILT") ? "ELECTRICAL_TILT" : "TILT"));
        if (figure.lookingAt()) {
            return number(figure.group(1));
        }
        // An omnidirectional antenna may peak in its rear half, where 178° is 2° down.
        double peak = MsiPlane.peakDeg(vertical);
        return Math.abs(peak) <= 90 ? peak : Math.copySign(180, peak) - peak;
    }

    private String value(String keyword) {
        String value = keywords.getOrDefault(keyword, "").replaceAll("\\p{Cntrl}", "");
        return value.substring(0, Math.min(value.length(), LONGEST_NAME));
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
