package org.borderwave.station;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borderwave.sheet.SheetFormat;
import org.borderwave.stationfile.CellMapWriter;
import org.borderwave.stationfile.StationFileWriter;
import org.borderwave.store.PageRequest;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** Streams the filtered register to the browser, a thousand cells at a time. */
record RegisterExport(NetworkService network, CellFilter filter, PageRequest order) {
    private static final List<String> RESULTS = List.of("licensee", "standing", "reason", "margin_db", "provisional");

    private interface Sink {
        void write(Cell cell, List<@Nullable Object> results) throws IOException;
    }

    void sendSheet(SheetFormat format) throws IOException {
        send(format.extension(), format.mediaType(), out -> {
            try (StationFileWriter file = StationFileWriter.open(format, out, RESULTS)) {
                eachCell(file::cell);
            }
        });
    }

    void sendGeoJson() throws IOException {
        send("geojson", CellMapWriter.GEOJSON_MEDIA_TYPE, out -> writePoints(CellMapWriter.geoJson(out)));
    }

    void sendKml() throws IOException {
        send("kml", CellMapWriter.KML_MEDIA_TYPE, out -> writePoints(CellMapWriter.kml(out, "Borderwave cells")));
    }

    private void writePoints(CellMapWriter points) throws IOException {
        try (points) {
            eachCell((cell, results) -> {
                Map<String, @Nullable Object> properties = new LinkedHashMap<>();
                for (int i = 0; i < RESULTS.size(); i++) {
                    properties.put(RESULTS.get(i), results.get(i));
                }
                points.cell(cell, properties);
            });
        }
    }

    private void eachCell(Sink sink) throws IOException {
        List<Long> ids = network.cellIds(filter, order);
        for (int first = 0; first < ids.size(); first += PageRequest.MAX_SIZE) {
            for (ExportedCell each :
                    network.export(ids.subList(first, Math.min(first + PageRequest.MAX_SIZE, ids.size())))) {
                CellRow row = each.row();
                sink.write(
                        each.cell(),
                        Arrays.asList(
                                row.licensee(),
                                row.standing().label(),
                                row.reason(),
                                row.marginDb(),
                                row.provisional() ? "yes" : "no"));
            }
        }
    }

    private interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    private static void send(String extension, String mediaType, Body body) throws IOException {
        Faces.sendFile("cells." + extension, true, out -> {
            Faces.getResponse().setContentType(mediaType);
            body.writeTo(out);
        });
    }
}
