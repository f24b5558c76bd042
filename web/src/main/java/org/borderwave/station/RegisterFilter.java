package org.borderwave.station;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.borderwave.page.Query;

/** The register's filters as the address holds them, for the table and the map alike. */
final class RegisterFilter {
    private RegisterFilter() {}

    static CellFilter of(HttpServletRequest request) {
        String standing = text(request, "standing");

        return new CellFilter(
                Arrays.stream(Standing.values())
                        .filter(it -> it.name().equals(standing))
                        .findFirst()
                        .orElse(null),
                Query.optionalIdFrom(text(request, "licensee")),
                Map.of("yes", true, "no", false).get(text(request, "provisional")));
    }

    static String text(HttpServletRequest request, String name) {
        return Objects.toString(request.getParameter(name), "").strip();
    }
}
