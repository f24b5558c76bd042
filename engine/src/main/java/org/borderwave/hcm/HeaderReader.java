package org.borderwave.hcm;

import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a header. Nothing in it changes what a record means, so its faults are warnings. */
final class HeaderReader {
    /** Up to the count of records, which no header can do without. */
    static final Pattern FORM =
            Pattern.compile("[ 0-9]{2}[^\r\n]{81}[A-Za-z_ ]{3}[^\r\n]{100}(?= {0,5}[0-9])[ 0-9]{6}");

    private final HcmText text;
    private final String line;
    private final Consumer<HcmFault> warnings;

    HeaderReader(HcmText text, Consumer<HcmFault> warnings) {
        this.text = text;
        this.line = Ascii.left(text.pieces().get(0), HcmRecord.LENGTH);
        this.warnings = warnings;
    }

    HcmHeader read() {
        int present = text.pieces().size() - 1;
        Integer declared = whole("number of records", 187, 192);
        if (declared != null && declared != present) {
            warn(
                    "number of records",
                    field(187, 192),
                    "The file holds " + present + (declared > present ? ". It may have been cut short." : "."));
        }
        HcmContents contents = HcmContents.of(field(83, 83)).orElse(null);
        if (contents == null && !field(83, 83).isEmpty()) {
            warn("contents code", field(83, 83), "This is not one of O, N, M, D, A.");
        }
        Integer part = whole("file number", 1, 2);
        return new HcmHeader(
                part == null ? 1 : part,
                field(3, 82),
                contents,
                country(84),
                new HcmHeader.Contact(field(167, 186), field(87, 126), field(127, 146), field(147, 166)),
                written(),
                country(201),
                whole("unique file number", 204, 209));
    }

    private @Nullable LocalDate written() {
        try {
            return field(193, 200).isEmpty() ? null : Picture.date(field(193, 200));
        } catch (IllegalArgumentException e) {
            warn("date written", field(193, 200), String.valueOf(e.getMessage()));
            return null;
        }
    }

    private @Nullable Integer whole(String name, int first, int last) {
        String digits = field(first, last);
        if (digits.matches("[0-9]{1," + (last - first + 1) + "}")) {
            return Integer.valueOf(digits);
        }
        if (!digits.isEmpty()) {
            warn(name, digits, "This is not a whole number.");
        }
        return null;
    }

    private String country(int first) {
        return field(first, first + 2).replace('_', ' ').strip().toUpperCase(Locale.ROOT);
    }

    private String field(int first, int last) {
        return Ascii.of(text.decode(line.substring(first - 1, last)));
    }

    private void warn(String field, String value, String cause) {
        warnings.accept(new HcmFault(0, field, value, cause));
    }
}
