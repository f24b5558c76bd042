package org.borderwave.map;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.borderwave.store.Json;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;

/** The outlines that every map is drawn from: the same that assessments use, thinned for the screen. */
@WebServlet("/map/outlines")
public class OutlinesServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final double TOLERANCE_M = 40;

    /** Made on first use. */
    private static final class Body {
        static final byte[] PLAIN = Json.write(outlines()).getBytes(StandardCharsets.UTF_8);
        static final byte[] GZIPPED = gzip(PLAIN);
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean gzip = String.valueOf(request.getHeader("Accept-Encoding")).contains("gzip");
        response.setContentType("application/json");
        response.setHeader("Cache-Control", "private, max-age=86400");
        response.setHeader("Vary", "Accept-Encoding");
        if (gzip) {
            response.setHeader("Content-Encoding", "gzip");
        }
        response.getOutputStream().write(gzip ? Body.GZIPPED : Body.PLAIN);
    }

    private static Map<String, Object> outlines() {
        Territory territory = Territory.bundled();
        Map<String, Object> outlines = new HashMap<>();
        for (Country country : Country.values()) {
            Map<Integer, Object> byDepth = new HashMap<>();
            for (int depthKm : List.of(0, 6, 9)) {
                byDepth.put(depthKm, pairs(territory.outline(country, depthKm, TOLERANCE_M)));
            }
            outlines.put(country.name(), byDepth);
        }
        outlines.put("isleOfMan", pairs(territory.isleOfMan(TOLERANCE_M)));
        outlines.put("border", pairs(territory.landBorder(TOLERANCE_M)));
        return outlines;
    }

    private static List<List<List<Double>>> pairs(List<List<Position>> lines) {
        return lines.stream()
                .map(line -> line.stream().map(MapData::pair).toList())
                .toList();
    }

    private static byte[] gzip(byte[] plain) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
