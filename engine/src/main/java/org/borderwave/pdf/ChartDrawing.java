package org.borderwave.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws a chart as vectors, with its legend above it. */
final class ChartDrawing {
    static final float HEIGHT = 200;

    private static final float LEFT = 44;
    private static final float BOTTOM = 30;
    private static final float TOP = HEIGHT - 22;
    private static final float TEXT_PT = 8;
    private static final List<Pen> PENS = List.of(
            new Pen(PdfStyle.NAVY, 1, 0),
            new Pen(new Color(0x1d7a72), 4, 2),
            new Pen(new Color(0x9a6200), 1.2f, 1.8f),
            new Pen(PdfStyle.GREY, 12, 2));
    private static final Pen LIMIT_PEN = new Pen(new Color(0xb3261e), 7, 4);

    private record Pen(Color colour, float dash, float gap) {}

    private final PdfChart chart;
    private final PdfTemplate canvas;
    private final ChartAxis across;
    private final ChartAxis up;
    private final float right;
    private float legendX = LEFT;

    ChartDrawing(PdfChart chart, PdfTemplate canvas) {
        this.chart = chart;
        this.canvas = canvas;
        List<PdfChart.Point> points =
                chart.series().stream().flatMap(each -> each.points().stream()).toList();
        PdfChart.Limit limit = chart.limit();
        across = ChartAxis.spanning(points.stream().mapToDouble(PdfChart.Point::x));
        up = ChartAxis.spanning(DoubleStream.concat(
                points.stream().mapToDouble(PdfChart.Point::y),
                limit == null ? DoubleStream.empty() : DoubleStream.of(limit.y())));
        right = canvas.getWidth() - 14;
    }

    void draw() {
        grid();
        canvas.setLineWidth(1.2f);
        for (int i = 0; i < chart.series().size(); i++) {
            takeUp(PENS.get(i % PENS.size()), chart.series().get(i).name());
            trace(chart.series().get(i).points());
        }
        PdfChart.Limit limit = chart.limit();
        if (limit != null && Double.isFinite(limit.y())) {
            takeUp(LIMIT_PEN, limit.name());
            line(LEFT, y(limit.y()), right, y(limit.y()));
        }
    }

    private void grid() {
        canvas.setColorStroke(PdfStyle.RULE);
        canvas.setLineWidth(0.4f);
        for (BigDecimal tick : across.ticks()) {
            float x = x(tick.doubleValue());
            line(x, BOTTOM, x, TOP);
            text(tick.toPlainString().replace('-', '−'), Element.ALIGN_CENTER, x, BOTTOM - 11, 0);
        }
        for (BigDecimal tick : up.ticks()) {
            float y = y(tick.doubleValue());
            line(LEFT, y, right, y);
            text(tick.toPlainString().replace('-', '−'), Element.ALIGN_RIGHT, LEFT - 4, y - 3, 0);
        }
        text(chart.xLabel(), Element.ALIGN_CENTER, (LEFT + right) / 2, 4, 0);
        text(chart.yLabel(), Element.ALIGN_CENTER, 9, (BOTTOM + TOP) / 2, 90);
    }

    /** Selects a pen, and enters it in the legend. */
    private void takeUp(Pen pen, String name) {
        canvas.setColorStroke(pen.colour());
        canvas.setLineDash(pen.gap() == 0 ? new float[0] : new float[] {pen.dash(), pen.gap()}, 0);
        line(legendX, HEIGHT - 9, legendX + 18, HEIGHT - 9);
        text(name, Element.ALIGN_LEFT, legendX + 22, HEIGHT - 12, 0);
        legendX += 34 + PdfStyle.REGULAR.getWidthPoint(name, TEXT_PT);
    }

    private void trace(List<PdfChart.Point> points) {
        boolean down = false;
        for (PdfChart.Point point : points) {
            boolean finite = Double.isFinite(point.x() + point.y());
            if (finite && down) {
                canvas.lineTo(x(point.x()), y(point.y()));
            } else if (finite) {
                canvas.moveTo(x(point.x()), y(point.y()));
            }
            down = finite;
        }
        canvas.stroke();
    }

    private void line(float fromX, float fromY, float toX, float toY) {
        canvas.moveTo(fromX, fromY);
        canvas.lineTo(toX, toY);
        canvas.stroke();
    }

    private void text(String text, int alignment, float x, float y, float turnDeg) {
        canvas.beginText();
        canvas.setColorFill(PdfStyle.INK);
        canvas.setFontAndSize(PdfStyle.REGULAR, TEXT_PT);
        canvas.showTextAligned(alignment, PdfStyle.printable(text, PdfStyle.REGULAR), x, y, turnDeg);
        canvas.endText();
    }

    private float x(double value) {
        return LEFT + across.share(value) * (right - LEFT);
    }

    private float y(double value) {
        return BOTTOM + up.share(value) * (TOP - BOTTOM);
    }
}
