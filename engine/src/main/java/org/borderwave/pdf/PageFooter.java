package org.borderwave.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;

/** A line of text and "Page n of N" at the foot of every page. */
final class PageFooter extends PdfPageEventHelper {
    private static final float SIZE_PT = 7.5f;
    private static final float BASELINE = 26;
    private static final float TOTAL_WIDTH = 20;

    private final String text;
    private final PdfTemplate total;
    private int pages;

    PageFooter(String text, PdfWriter writer) {
        this.text = PdfStyle.printable(text, PdfStyle.REGULAR).replace('\n', ' ');
        total = writer.getDirectContent().createTemplate(TOTAL_WIDTH, 12);
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        pages++;
        PdfContentByte page = writer.getDirectContent();
        page.saveState();
        page.setColorStroke(PdfStyle.RULE);
        page.setLineWidth(0.5f);
        page.moveTo(document.left(), BASELINE + 11);
        page.lineTo(document.right(), BASELINE + 11);
        page.stroke();
        show(page, fitted(document.right() - document.left() - 80), Element.ALIGN_LEFT, document.left(), BASELINE);
        show(page, "Page " + pages + " of ", Element.ALIGN_RIGHT, document.right() - TOTAL_WIDTH, BASELINE);
        page.addTemplate(total, document.right() - TOTAL_WIDTH, BASELINE - 2);
        page.restoreState();
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        show(total, Integer.toString(pages), Element.ALIGN_LEFT, 0, 2);
    }

    private String fitted(float width) {
        for (int end = 1; end <= text.length(); end++) {
            if (PdfStyle.REGULAR.getWidthPoint(text.substring(0, end), SIZE_PT) > width) {
                return text.substring(0, end - 1) + "…";
            }
        }
        return text;
    }

    private static void show(PdfContentByte canvas, String text, int alignment, float x, float y) {
        canvas.beginText();
        canvas.setColorFill(PdfStyle.GREY);
        canvas.setFontAndSize(PdfStyle.REGULAR, SIZE_PT);
        canvas.showTextAligned(alignment, text, x, y, 0);
        canvas.endText();
    }
}
