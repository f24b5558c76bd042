package org.borderwave.stationfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.borderwave.station.Cell;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/** An RFC 7946 feature collection. */
final class GeoJsonCells implements CellMapWriter {
    private final JsonGenerator json;

    GeoJsonCells(OutputStream out) throws IOException {
        json = new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        json.writeArrayFieldStart("features");
    }

    @Override
    public void cell(Cell cell, Map<String, ? extends @Nullable Object> properties) throws IOException {
        Position position = cell.site().position();
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "Point");
        json.writeFieldName("coordinates");
        json.writeArray(new double[] {position.longitudeDeg(), position.latitudeDeg()}, 0, 2);
        json.writeEndObject();
        json.writeObjectFieldStart("properties");
        for (var property : CellProperties.of(cell, properties).entrySet()) {
            Object value = property.getValue();
            boolean plain = value == null || value instanceof Number || value instanceof Boolean;
            json.writeObjectField(property.getKey(), plain ? value : String.valueOf(value));
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    @Override
    public void close() throws IOException {
        // Closing the generator also closes the open array and object.
        json.close();
    }
}
