package org.borderwave.hcm;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Site;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;

/** An invented cell, and its file as typed out from the format's tables. */
final class Samples {
    static final LocalDate DAY = LocalDate.of(2026, 3, 9);
    static final Carrier CARRIER = new Carrier(806, 10, 59, Technology.LTE, Duplex.FDD, "OFDM", 42);
    static final Carrier SECOND = new Carrier(793.5, 5, 56.5, Technology.NR, Duplex.FDD, "256QAM", null);
    static final Cell CELL = new Cell(
            new Site("Cnoc Mor", Country.IRELAND, new Position(54.25, -6.975), 60.0),
            "A",
            new Antenna(25, 30.0, 4.0, new HcmCodes("033EA05", "050TA10"), "K800", Polarisation.M),
            List.of(CARRIER));
    static final HcmHeader HEADER = HcmHeader.of(
            HcmContents.REQUEST,
            Country.IRELAND,
            "Invented",
            new HcmHeader.Contact("Spectrum desk", "desk@example.org", "+353 1 0000000", ""),
            DAY,
            17);

    static final String HEADER_LINE = "01" + "%-80s".formatted("Invented") + "NIRL"
            + "%-40s%-20s%-20s%-20s".formatted("desk@example.org", "+353 1 0000000", "", "Spectrum desk")
            + "000001" + "09032026" + "G  " + "000017" + "1.0" + "       ";
    static final String RECORD_LINE = "  806.00000M" + "2FBCPL 1" + "        " + "Cnoc Mor            " + "IRL"
            + "006W583054N1500" + "    0" + "  60" + "10M0G7W  " + "  29.0I" + " 30.0" + " -4.0" + "M " + "    "
            + "  25" + "033EA05" + "050TA10" + "  847.00000M" + "%-50s".formatted("LTE FDD PCI 42, S=A, A=K800")
            + "B" + "09032026" + "        " + "IRL260000070111";

    private Samples() {}

    static HcmEntry entry(Cell cell, int process) {
        var reference = HcmReference.forCell(
                cell.site().country(), 2026, process, cell.carriers().size());
        return new HcmEncoder().request(cell, reference, DAY);
    }

    static HcmFile file(HcmEntry... entries) {
        List<HcmRecord> records = new ArrayList<>();
        for (HcmEntry entry : entries) {
            records.addAll(entry.records());
        }
        return new HcmFile(HEADER, records);
    }

    static Cell named(String name) {
        Site site = CELL.site();
        return new Cell(
                new Site(name, site.country(), site.position(), site.groundM()), "A", CELL.antenna(), CELL.carriers());
    }

    /** The record with other text from a position on, counted from 1. */
    static String patched(String line, int position, String text) {
        return new StringBuilder(line)
                .replace(position - 1, position - 1 + text.length(), text)
                .toString();
    }

    static byte[] withRecord(String line) {
        return (HEADER_LINE + line).getBytes(US_ASCII);
    }
}
