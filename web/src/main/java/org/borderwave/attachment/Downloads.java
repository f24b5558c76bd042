package org.borderwave.attachment;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.omnifaces.util.Faces;

/** Sends a file so that the browser saves it, and neither runs nor keeps it. */
public final class Downloads {
    private Downloads() {}

    public static void send(FileContent file) throws IOException {
        HttpServletResponse response = Faces.getResponse();
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Content-Security-Policy", "default-src 'none'; sandbox");
        // This also forbids caching, and takes the media type from the name, whose ending matches the content.
        Faces.sendFile(file.bytes(), file.name(), true);
    }
}
