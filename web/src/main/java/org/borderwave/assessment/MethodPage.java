package org.borderwave.assessment;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The manual's page on the method, so that both regulators can read it where they sign. */
@Named
@ApplicationScoped
public class MethodPage {
    private String html;

    @PostConstruct
    void render() {
        try (InputStream in = Objects.requireNonNull(MethodPage.class.getResourceAsStream("/docs/method.md"))) {
            // The layout has the title, and the manual's other pages are not served.
            String markdown = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceFirst("^# .*", "")
                    .replaceAll("\\[([^]]+)]\\((?!http)[^)]*\\)", "$1");
            var extensions = List.of(TablesExtension.create());
            html = HtmlRenderer.builder()
                    .extensions(extensions)
                    .escapeHtml(true)
                    .build()
                    .render(Parser.builder().extensions(extensions).build().parse(markdown));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String getHtml() {
        return html;
    }
}
