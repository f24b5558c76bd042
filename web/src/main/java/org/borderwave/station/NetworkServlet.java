package org.borderwave.station;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.borderwave.map.MapData;
import org.borderwave.page.ErrorResponses;
import org.borderwave.store.Json;

/** The filtered register for its map: a row of id, latitude, longitude, standing, cells and name for each station. */
@WebServlet("/map/network")
public class NetworkServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final List<Standing> STANDINGS = List.of(Standing.values());

    @Inject
    private NetworkService network;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        List<MapStation> stations;
        try {
            stations = network.stations(RegisterFilter.of(request), RegisterFilter.text(request, "q"));
        } catch (RuntimeException e) {
            ErrorResponses.send(e, request, response);
            return;
        }
        String json = Json.write(Map.of(
                "standings",
                STANDINGS,
                "stations",
                stations.stream().map(NetworkServlet::row).toList()));
        boolean gzip = String.valueOf(request.getHeader("Accept-Encoding")).contains("gzip");
        response.setContentType("application/json");
        response.setHeader("Cache-Control", "no-store");
        if (gzip) {
            response.setHeader("Content-Encoding", "gzip");
        }
        try (OutputStream out = gzip ? new GZIPOutputStream(response.getOutputStream()) : response.getOutputStream()) {
            out.write(json.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static List<Object> row(MapStation station) {
        List<Double> at = MapData.pair(station.position());
        return List.of(
                station.id(),
                at.get(0),
                at.get(1),
                STANDINGS.indexOf(station.standing()),
                station.cells(),
                station.name());
    }
}
