package org.borderwave.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** The values of an Office Open XML workbook. A formula counts as the result last saved with it. */
final class XlsxFile implements SheetFile {
    private static final long MOST_INDEX_BYTES = 4L << 20;
    private static final long MOST_STRINGS_BYTES = 64L << 20;
    private static final int MOST_SHEETS = 200;

    private final byte[] bytes;
    private final List<String> names = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();
    private final List<String> sharedStrings = new ArrayList<>();

    private XlsxFile(byte[] bytes) {
        this.bytes = bytes;
    }

    static XlsxFile of(byte[] bytes) throws BadFileException {
        return XlsxArchive.read(bytes, new XlsxFile(bytes)::index);
    }

    private XlsxFile index(XlsxArchive archive) throws IOException, XMLStreamException {
        if (!archive.has("xl/workbook.xml")) {
            throw new BadFileException("The file is a zip archive, or a spreadsheet of another kind such as .ods or"
                    + " .xlsb. Save the table as .xlsx or CSV.");
        }
        Map<String, String> sheetParts = new HashMap<>();
        String stringsPart = "";
        XmlPart links = archive.open("xl/_rels/workbook.xml.rels", MOST_INDEX_BYTES);
        while (links.find("Relationship")) {
            String target = links.attribute("Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            if (links.attribute("Type").endsWith("/worksheet")) {
                sheetParts.put(links.attribute("Id"), part);
            } else if (links.attribute("Type").endsWith("/sharedStrings")) {
                stringsPart = part;
            }
        }
        XmlPart book = archive.open("xl/workbook.xml", MOST_INDEX_BYTES);
        while (book.find("sheet")) {
            String part = sheetParts.get(book.attribute("id"));
            if (part != null && !book.attribute("state").endsWith("idden")) {
                archive.admit(part, Long.MAX_VALUE);
                names.add(book.attribute("name"));
                parts.add(part);
            }
        }
        if (names.isEmpty() || names.size() > MOST_SHEETS) {
            throw new BadFileException("A workbook must have between 1 and " + MOST_SHEETS + " visible sheets.");
        }
        if (archive.has(stringsPart)) {
            XmlPart strings = archive.open(stringsPart, MOST_STRINGS_BYTES);
            while (strings.find("si")) {
                sharedStrings.add(strings.richText());
            }
        }
        return this;
    }

    @Override
    public List<String> sheetNames() {
        return List.copyOf(names);
    }

    @Override
    public void scan(int sheet, Visitor visitor) throws BadFileException {
        XlsxArchive.read(bytes, archive -> {
            XmlPart xml = archive.open(parts.get(sheet), Long.MAX_VALUE);
            int number = 0;
            boolean more = true;
            while (more && xml.find("row")) {
                String stated = xml.attribute("r");
                number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
                SheetRow row = new SheetRow(number);
                int column = -1;
                for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
                    column = column(xml.attribute("r"), column + 1);
                    readCell(xml, row, column);
                }
                more = row.width() == 0 || visitor.visit(row);
            }
            return number;
        });
    }

    private static int column(String reference, int otherwise) {
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column == 0 ? otherwise : column - 1;
    }

    private void readCell(XmlPart xml, SheetRow row, int column) throws XMLStreamException, BadFileException {
        String type = xml.attribute("t");
        String value = "";
        boolean formula = false;
        for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                case "f" -> formula = true;
                default -> {}
            }
        }
        if (value.isEmpty()) {
            row.set(column, formula && !type.equals("str") ? "#formula without a saved result" : "", false);
            return;
        }
        switch (type) {
            case "s" -> {
                int index = Integer.parseInt(value.strip());
                if (index < 0 || index >= sharedStrings.size()) {
                    throw new XMLStreamException("No shared string " + index);
                }
                row.set(column, sharedStrings.get(index), false);
            }
            case "b" -> row.set(column, value.equals("0") ? "FALSE" : "TRUE", false);
            case "", "n" -> row.set(column, asShown(value), true);
            default -> row.set(column, value, false);
        }
    }

    // Sector 1.1 is stored as 1.1000000000000001, and sector 1 by some writers as 1.0.
    private static String asShown(String number) {
        return number.length() < 16 && !number.endsWith(".0") && number.indexOf('E') < 0
                ? number
                : BigDecimal.valueOf(Double.parseDouble(number))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
