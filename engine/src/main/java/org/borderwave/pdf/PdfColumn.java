package org.borderwave.pdf;

/**
 * A column of a table.
 *
 * @param width relative to the other columns' widths
 */
public record PdfColumn(String heading, double width, boolean rightAligned) {
    public static PdfColumn text(String heading, double width) {
        return new PdfColumn(heading, width, false);
    }

    public static PdfColumn number(String heading, double width) {
        return new PdfColumn(heading, width, true);
    }
}
