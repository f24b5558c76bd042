package org.borderwave.stationfile;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.borderwave.station.Cell;
import org.jspecify.annotations.Nullable;

/** Writes cells as points for a GIS, one at a time. Closing finishes the file and leaves the caller's stream open. */
public interface CellMapWriter extends Closeable {
    String GEOJSON_MEDIA_TYPE = "application/geo+json";
    String KML_MEDIA_TYPE = "application/vnd.google-earth.kml+xml";

    static CellMapWriter geoJson(OutputStream out) throws IOException {
        return new GeoJsonCells(out);
    }

    static CellMapWriter kml(OutputStream out, String title) throws IOException {
        return new KmlCells(out, title);
    }

    /** The properties, which are text, numbers, booleans or null, follow the cell's own main parameters. */
    void cell(Cell cell, Map<String, ? extends @Nullable Object> properties) throws IOException;
}
