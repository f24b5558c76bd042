package org.borderwave.harness;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** An HTTP response. Redirects have not been followed. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public byte[] bytes() {
        return response.body();
    }

    public String body() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    /** The header's first value, or "" when there is none. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }
}
