package org.borderwave.territory;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the bundled GeoJSON files, whose features are multipolygons with one property that names them. */
final class Outlines {
    private Outlines() {}

    /** The outer rings of each feature; holes are left out. */
    static Map<String, List<List<Position>>> read(String resource) {
        try (JsonParser json =
                new JsonFactory().createParser(Objects.requireNonNull(Outlines.class.getResourceAsStream(resource)))) {
            Map<String, List<List<Position>>> features = new HashMap<>();
            List<List<Position>> rings = List.of();
            while (json.nextToken() != null) {
                if (json.hasToken(JsonToken.FIELD_NAME) && json.currentName().equals("coordinates")) {
                    rings = outerRings(json);
                } else if (json.hasToken(JsonToken.FIELD_NAME)
                        && json.currentName().equals("properties")) {
                    json.nextToken();
                    json.nextToken();
                    features.put(json.nextTextValue(), rings);
                }
            }
            return features;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<List<Position>> outerRings(JsonParser json) throws IOException {
        List<List<Position>> rings = new ArrayList<>();
        json.nextToken();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            json.nextToken();
            List<Position> ring = new ArrayList<>();
            while (json.nextToken() == JsonToken.START_ARRAY) {
                json.nextToken();
                double longitude = json.getDoubleValue();
                json.nextToken();
                ring.add(new Position(json.getDoubleValue(), longitude));
                json.nextToken();
            }
            rings.add(List.copyOf(ring));
            while (json.nextToken() == JsonToken.START_ARRAY) {
                json.skipChildren();
            }
        }
        return List.copyOf(rings);
    }
}
