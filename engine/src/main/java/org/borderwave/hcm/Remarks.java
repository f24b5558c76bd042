package org.borderwave.hcm;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Technology;
import org.jspecify.annotations.Nullable;

/**
 * Field 13Z, which echoes what has no field of its own: "LTE FDD PCI 42, S=1, M=64QAM, A=K800; a reason". In other
 * people's remarks only the technology, the duplex mode and the PCI are looked for, and the sector is then empty.
 */
record Remarks(
        @Nullable Technology technology,
        @Nullable Duplex duplex,
        @Nullable Integer pci,
        @Nullable Double syncMhz,
        String sector,
        String modulation,
        String antennaReference,
        String reason) {
    private static final int WIDTH = HcmField.REMARKS.width();
    private static final int SECTOR_WIDTH = 20;
    private static final Pattern ECHO = Pattern.compile("((LTE|NR|OTHER) (FDD|TDD)(?: PCI ([0-9]{1,4}))?"
            + ", S=([^,;]+)(?:, F=([0-9]{1,6}(?:\\.[0-9]+)?))?(?:, M=([^,;]+))?(?:, A=([^;]+))?)(?:;(.*))?");
    private static final Pattern LTE = Pattern.compile("\\b(?:LTE|4G)(?![A-Z])");
    private static final Pattern NR = Pattern.compile("\\b(?:NR|5G)\\b(?![ .]*[0-9])");
    private static final Pattern DUPLEX = Pattern.compile("\\b[FT]DD\\b");
    private static final Pattern PCI = Pattern.compile("\\bPCI[ =:]*([0-9]{1,4})\\b");

    static Remarks parse(String text) {
        Matcher echo = ECHO.matcher(text);
        if (echo.matches()) {
            return new Remarks(
                    Technology.valueOf(echo.group(2)),
                    Duplex.valueOf(echo.group(3)),
                    echo.group(4) == null ? null : Integer.valueOf(echo.group(4)),
                    echo.group(6) == null ? null : Double.valueOf(echo.group(6)),
                    echo.group(5).strip(),
                    echo.group(7) == null ? Carrier.DEFAULT_MODULATION : echo.group(7),
                    echo.group(8) == null ? "" : echo.group(8),
                    echo.group(9) == null ? "" : echo.group(9).strip());
        }
        String upper = text.toUpperCase(Locale.ROOT);
        Matcher duplex = DUPLEX.matcher(upper);
        Matcher pci = PCI.matcher(upper);
        // A carrier shared between the two cannot claim the limits that are for LTE alone.
        return new Remarks(
                NR.matcher(upper).find() ? Technology.NR : LTE.matcher(upper).find() ? Technology.LTE : null,
                duplex.find() ? Duplex.valueOf(duplex.group()) : null,
                pci.find() ? Integer.valueOf(pci.group(1)) : null,
                null,
                "",
                Carrier.DEFAULT_MODULATION,
                "",
                text);
    }

    static String echo(Cell cell, Carrier carrier, Consumer<String> notes) {
        String sector = Ascii.name(cell.sector(), SECTOR_WIDTH).replaceAll("[,;]", "/");
        noteChange("sector", cell.sector(), sector, notes);
        String text = carrier.technology() + " " + carrier.duplex()
                + (carrier.pci() == null ? "" : " PCI " + carrier.pci()) + ", S=" + sector;
        if (carrier.syncMhz() != null) {
            text = extended(
                    text, "F", "synchronisation frequency", carrier.syncMhz().toString(), notes);
        }
        if (!carrier.modulation().equals(Carrier.DEFAULT_MODULATION)) {
            text = extended(text, "M", "modulation", carrier.modulation(), notes);
        }
        return extended(text, "A", "antenna reference", cell.antenna().reference(), notes);
    }

    static String withReason(String remarks, String reason, Consumer<String> notes) {
        Matcher echo = ECHO.matcher(remarks);
        String kept = echo.matches() ? echo.group(1) : "";
        String plain = Ascii.prose(reason, WIDTH);
        if (!plain.equals(reason.strip())) {
            notes.accept("Field 13Z holds 50 plain characters, so the reason is written as “" + plain
                    + "”. Send its full text with the file.");
        }
        if (plain.isEmpty() || kept.isEmpty()) {
            return kept + plain;
        }
        String both = kept + "; " + plain;
        if (both.length() > WIDTH) {
            notes.accept("The reason takes the place of “" + kept + "” in field 13Z.");
        }
        return both.length() > WIDTH ? plain : both;
    }

    static void noteChange(String what, String given, String written, Consumer<String> notes) {
        if (!given.equals(written)) {
            notes.accept("The " + what + " “" + given + "” is written as “" + written + "”.");
        }
    }

    private static String extended(String text, String key, String what, String value, Consumer<String> notes) {
        String plain = Ascii.of(value).replaceAll(key.equals("A") ? ";" : "[,;]", "/");
        if (plain.isEmpty()) {
            return text;
        }
        String longer = text + ", " + key + "=" + plain;
        if (longer.length() > WIDTH) {
            notes.accept("The " + what + " “" + value + "” is left out: field 13Z has no room for it.");
            return text;
        }
        noteChange(what, value, plain, notes);
        return longer;
    }
}
