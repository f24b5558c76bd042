package org.borderwave.stationfile;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.borderwave.station.Cell;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/** A KML 2.2 document of placemarks at antenna height. */
final class KmlCells implements CellMapWriter {
    private final Writer out;

    KmlCells(OutputStream stream, String title) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\">");
        out.write("<Document><name>" + text(title) + "</name>\n");
    }

    @Override
    public void cell(Cell cell, Map<String, ? extends @Nullable Object> properties) throws IOException {
        out.write("<Placemark><name>" + text(cell.site().name() + " / " + cell.sector()) + "</name><ExtendedData>");
        for (var property : CellProperties.of(cell, properties).entrySet()) {
            Object value = property.getValue();
            if (value != null) {
                out.write("<Data name=\"" + text(property.getKey()) + "\"><value>" + text(value.toString())
                        + "</value></Data>");
            }
        }
        Position position = cell.site().position();
        out.write("</ExtendedData><Point><extrude>1</extrude><altitudeMode>relativeToGround</altitudeMode>");
        out.write("<coordinates>" + plain(position.longitudeDeg()) + "," + plain(position.latitudeDeg()) + ","
                + plain(cell.antenna().heightM()) + "</coordinates></Point></Placemark>\n");
    }

    @Override
    public void close() throws IOException {
        out.write("</Document></kml>\n");
        out.flush();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    // Viewers render these values as HTML even when the XML is escaped, so angle brackets become look-alikes.
    private static String text(String text) {
        return text.replace("&", "&amp;")
                .replace("\"", "&quot;")
                .replace('<', '‹')
                .replace('>', '›')
                .replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ");
    }
}
