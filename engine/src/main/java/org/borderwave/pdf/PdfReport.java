package org.borderwave.pdf;

import static org.borderwave.pdf.PdfStyle.BOLD;
import static org.borderwave.pdf.PdfStyle.GREY;
import static org.borderwave.pdf.PdfStyle.INK;
import static org.borderwave.pdf.PdfStyle.NAVY;
import static org.borderwave.pdf.PdfStyle.REGULAR;
import static org.borderwave.pdf.PdfStyle.phrase;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Builds one A4 document from top to bottom. No text is read as markup. Use each builder once, on one thread. */
public final class PdfReport {
    public static final String MEDIA_TYPE = "application/pdf";

    private static final float BODY_PT = 9;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Document document;
    private final PdfWriter writer;

    private PdfReport(Rectangle page, float margin, String title, String footer) {
        document = new Document(page, margin, margin, 42, 50);
        writer = PdfWriter.getInstance(document, bytes);
        writer.setViewerPreferences(PdfWriter.DisplayDocTitle);
        document.addTitle(PdfStyle.printable(title, BOLD));
        document.addCreator("Borderwave");
        document.open();
        writer.getExtraCatalog().put(PdfName.LANG, new PdfString("en-GB"));
        writer.setPageEvent(new PageFooter(footer, writer));
        add(phrase(title, BOLD, 15, NAVY), 0, 8);
    }

    /** The title heads the first page and names the document; the footer is one line on every page. */
    public static PdfReport portrait(String title, String footer) {
        return new PdfReport(PageSize.A4, 50, title, footer);
    }

    public static PdfReport landscape(String title, String footer) {
        return new PdfReport(new Rectangle(PageSize.A4.getHeight(), PageSize.A4.getWidth()), 32, title, footer);
    }

    public PdfReport heading(String text) {
        keepRoom(100);
        return add(phrase(text, BOLD, 11, NAVY), 10, 4);
    }

    public PdfReport subheading(String text) {
        keepRoom(85);
        return add(phrase(text, BOLD, BODY_PT, NAVY), 6, 2);
    }

    /** The sentence that matters most, such as a verdict. */
    public PdfReport lead(String text) {
        return add(phrase(text, BOLD, 10, INK), 0, 7);
    }

    /** Line breaks are kept. */
    public PdfReport paragraph(String text) {
        return add(phrase(text, REGULAR, BODY_PT, INK), 0, 6);
    }

    /** Small print, such as a caption or a credit. */
    public PdfReport note(String text) {
        return add(phrase(text, REGULAR, 8, GREY), 0, 5);
    }

    public PdfReport facts(List<PdfFact> facts) {
        PdfPTable table = emptyTable(1, 3);
        for (PdfFact fact : facts) {
            table.addCell(cell(phrase(fact.label(), REGULAR, 8.5f, GREY), false));
            table.addCell(cell(phrase(fact.value(), REGULAR, 8.5f, INK), false));
        }
        document.add(table);
        return this;
    }

    /** The headings repeat on each page. Every row must have a value for each column. */
    public PdfReport table(List<PdfColumn> columns, Iterable<? extends List<String>> rows) {
        keepRoom(60);
        PdfPTable table = headed(columns);
        for (List<String> row : rows) {
            addRow(table, columns, row);
            // A table for each page, so that the cells of a long list are never all held.
            if (table.size() > 2 && table.getTotalHeight() + 16 > room()) {
                table.deleteLastRow();
                document.add(table);
                document.newPage();
                table = headed(columns);
                addRow(table, columns, row);
            }
        }
        document.add(table);
        return this;
    }

    public PdfReport chart(PdfChart chart) {
        PdfTemplate canvas =
                writer.getDirectContent().createTemplate(document.right() - document.left(), ChartDrawing.HEIGHT);
        new ChartDrawing(chart, canvas).draw();
        var cell = new PdfPCell(Image.getInstance(canvas), true);
        cell.setBorder(Rectangle.NO_BORDER);
        PdfPTable frame = emptyTable(1);
        frame.addCell(cell);
        keepRoom(ChartDrawing.HEIGHT + 15);
        document.add(frame);
        return this;
    }

    public PdfReport newPage() {
        document.newPage();
        return this;
    }

    /** Ends the document. */
    public byte[] toBytes() {
        document.close();
        return bytes.toByteArray();
    }

    private PdfReport add(Phrase text, float spaceBefore, float spaceAfter) {
        var paragraph = new Paragraph(text);
        paragraph.setSpacingBefore(spaceBefore);
        paragraph.setSpacingAfter(spaceAfter);
        document.add(paragraph);
        return this;
    }

    private void keepRoom(float height) {
        if (room() < height) {
            document.newPage();
        }
    }

    private float room() {
        return writer.getVerticalPosition(false) - document.bottom();
    }

    private PdfPTable headed(List<PdfColumn> columns) {
        float[] widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = (float) columns.get(i).width();
        }
        PdfPTable table = emptyTable(widths);
        table.setTotalWidth(document.right() - document.left());
        for (PdfColumn column : columns) {
            PdfPCell cell = cell(phrase(column.heading(), BOLD, sizePt(columns), NAVY), column.rightAligned());
            cell.setBackgroundColor(PdfStyle.TINT);
            cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
            table.addCell(cell);
        }
        return table;
    }

    private static void addRow(PdfPTable table, List<PdfColumn> columns, List<String> row) {
        if (row.size() != columns.size()) {
            throw new IllegalArgumentException("A row has " + row.size() + " values, not " + columns.size());
        }
        // Set only now, since OpenPDF leaves out a table that is all header.
        table.setHeaderRows(1);
        for (int i = 0; i < row.size(); i++) {
            table.addCell(cell(
                    phrase(row.get(i), REGULAR, sizePt(columns), INK),
                    columns.get(i).rightAligned()));
        }
    }

    private static float sizePt(List<PdfColumn> columns) {
        return columns.size() > 10 ? 6 : 8;
    }

    private static PdfPTable emptyTable(float... widths) {
        var table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingBefore(4);
        table.setSpacingAfter(6);
        return table;
    }

    private static PdfPCell cell(Phrase text, boolean rightAligned) {
        var cell = new PdfPCell(text);
        cell.setHorizontalAlignment(rightAligned ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        cell.setLeading(0, 1.2f);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(PdfStyle.RULE);
        cell.setPadding(3);
        cell.setPaddingTop(1);
        cell.setPaddingBottom(5);
        return cell;
    }
}
