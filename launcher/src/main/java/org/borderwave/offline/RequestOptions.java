package org.borderwave.offline;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.borderwave.hcm.HcmContents;
import org.borderwave.hcm.HcmEncoder;
import org.borderwave.hcm.HcmEntry;
import org.borderwave.hcm.HcmFile;
import org.borderwave.hcm.HcmHeader;
import org.borderwave.hcm.HcmRecord;
import org.borderwave.hcm.HcmReference;
import org.borderwave.sheet.BadFileException;
import org.borderwave.station.Cell;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an Annex 2A request needs that a station file does not hold. */
final class RequestOptions {
    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "Of the request; by default today.")
    private @Nullable String date;

    @Option(names = "--first-process", paramLabel = "N", description = "The first cell's number in 13X; by default 1.")
    private int firstProcess = 1;

    @Option(names = "--file-number", paramLabel = "N", description = "The header's unique number; by default 1.")
    private int fileNumber = 1;

    @Option(names = "--person", paramLabel = "NAME", description = "The header's responsible person.")
    private String person = "";

    @Option(names = "--email", paramLabel = "ADDRESS", description = "The header's e-mail address.")
    private String email = "";

    @Option(names = "--phone", paramLabel = "NUMBER", description = "The header's phone number.")
    private String phone = "";

    HcmFile fileOf(List<Cell> cells, Consumer<String> note) throws BadFileException {
        checkNumbers(cells);
        LocalDate day = day();
        var encoder = new HcmEncoder();
        List<HcmRecord> records = new ArrayList<>();
        Map<String, List<Cell>> cellsByNote = new LinkedHashMap<>();
        int process = firstProcess;
        for (Cell cell : cells) {
            HcmReference reference = HcmReference.forCell(
                    cell.site().country(),
                    day.getYear(),
                    process++,
                    cell.carriers().size());
            HcmEntry entry = encoder.request(cell, reference, day);
            records.addAll(entry.records());
            entry.notes()
                    .forEach(text -> cellsByNote
                            .computeIfAbsent(text, key -> new ArrayList<>())
                            .add(cell));
        }
        cellsByNote.forEach((text, noted) -> note.accept(named(noted) + ": " + text));
        Country from = cells.get(0).site().country();
        if (cells.stream().anyMatch(cell -> cell.site().country() != from)) {
            note.accept("The stations are in both countries. The header names " + from.nameInSentence()
                    + " as the sender; make a file for each country before sending any.");
        }
        var contact = new HcmHeader.Contact(person, email, phone, "");
        return new HcmFile(
                HcmHeader.of(HcmContents.REQUEST, from, "Coordination request, 790-862 MHz", contact, day, fileNumber),
                records);
    }

    private void checkNumbers(List<Cell> cells) throws BadFileException {
        if (cells.stream().mapToInt(cell -> cell.carriers().size()).sum() > HcmFile.MOST_RECORDS) {
            throw new BadFileException("An Annex 2A file holds at most 100,000 carriers. Split the file.");
        }
        int latest = HcmReference.LAST_PROCESS - cells.size() + 1;
        if (firstProcess < 1 || firstProcess > latest) {
            throw new BadFileException("--first-process must be from 1 to " + latest + " for this file.");
        }
        if (fileNumber < 1 || fileNumber > 999_999) {
            throw new BadFileException("--file-number must be from 1 to 999999.");
        }
    }

    private LocalDate day() throws BadFileException {
        if (date == null) {
            return LocalDate.now(ZoneId.of("Europe/Dublin"));
        }
        try {
            // The signs would let in years that the eight digits of a date cannot hold.
            return LocalDate.parse(date.replaceFirst("^[+-]", "?"));
        } catch (DateTimeParseException e) {
            throw new BadFileException("--date: “" + date + "” is not a date written as in 2012-03-01.", e);
        }
    }

    private static String named(List<Cell> cells) {
        Cell first = cells.get(0);
        return first.site().name() + " / " + first.sector()
                + (cells.size() > 1 ? " and " + (cells.size() - 1) + " more" : "");
    }
}
