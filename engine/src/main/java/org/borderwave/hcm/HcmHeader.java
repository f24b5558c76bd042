package org.borderwave.hcm;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/**
 * The head of a file. Only in other people's files are the contents, the date or the unique number missing.
 *
 * @param part the file's number on its medium, from 1 to 99
 * @param origin an ITU symbol, as is the destination
 * @param uniqueNumber the sender's own count of its files, up to 999,999
 */
public record HcmHeader(
        int part,
        String description,
        @Nullable HcmContents contents,
        String origin,
        Contact contact,
        @Nullable LocalDate written,
        String destination,
        @Nullable Integer uniqueNumber)
        implements Serializable {

    /** Whom to ask about the file. Any part may be empty. */
    public record Contact(String person, String email, String phone, String fax) implements Serializable {
        public static final Contact NONE = new Contact("", "", "", "");
    }

    public HcmHeader {
        if (part < 0 || part > 99 || (uniqueNumber != null && (uniqueNumber < 0 || uniqueNumber > 999_999))) {
            throw new IllegalArgumentException("A file's part runs to 99, and its unique number to 999,999.");
        }
    }

    /** The header of a file from one party to the MoU to the other. */
    public static HcmHeader of(
            HcmContents contents, Country from, String description, Contact contact, LocalDate written, int number) {
        String to = from.neighbour().ituSymbol();
        return new HcmHeader(1, description, contents, from.ituSymbol(), contact, written, to, number);
    }

    /** As in M_IRL_G_N_20261220_000017.txt. Annex 2A fixes only the first two characters. */
    public String fileName() {
        String name = String.join(
                "_",
                "M",
                origin,
                destination,
                contents == null ? "" : contents.code(),
                written == null ? "" : DateTimeFormatter.BASIC_ISO_DATE.format(written),
                uniqueDigits().strip());
        return name.replaceAll("[^A-Za-z0-9]+", "_") + ".txt";
    }

    /** What writing has to change, in sentences. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        line(0, notes::add);
        return notes;
    }

    String line(int records, Consumer<String> notes) {
        return String.format(Locale.ROOT, "%02d", part)
                + prose("description", description, 80, notes)
                + (contents == null ? " " : contents.code())
                + address("originating country", origin, 3, notes)
                + address("e-mail address", contact.email(), 40, notes)
                + address("phone number", contact.phone(), 20, notes)
                + address("fax number", contact.fax(), 20, notes)
                + prose("responsible person", contact.person(), 20, notes)
                + String.format(Locale.ROOT, "%06d", records)
                + Ascii.left(written == null ? "" : Picture.DAY_MONTH_YEAR.format(written), 8)
                + address("destination country", destination, 3, notes)
                + uniqueDigits()
                + Ascii.left("1.0", 10);
    }

    private String uniqueDigits() {
        return uniqueNumber == null ? " ".repeat(6) : String.format(Locale.ROOT, "%06d", uniqueNumber);
    }

    private static String prose(String what, String text, int width, Consumer<String> notes) {
        String plain = Ascii.prose(text, width);
        Remarks.noteChange(what, text.strip(), plain, notes);
        return Ascii.left(plain, width);
    }

    /** Part of an address is worse than none. */
    private static String address(String what, String text, int width, Consumer<String> notes) {
        if (Ascii.of(text).length() <= width) {
            return prose(what, text, width, notes);
        }
        notes.accept("The " + what + " is left out: the header has room for " + width + " characters.");
        return " ".repeat(width);
    }
}
