package org.borderwave.attachment;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The kinds of file that can be attached, told apart by their content. */
public enum FileType {
    PDF("PDF", "application/pdf", "pdf"),
    PNG("PNG", "image/png", "png"),
    JPEG("JPEG", "image/jpeg", "jpg", "jpeg"),
    /** Any text passes for this or for TEXT, so the name's ending decides between the two. */
    CSV("CSV", "text/csv", "csv"),
    TEXT("plain text", "text/plain", "txt", "log");

    private static final int EDGE_BYTES = 4096;
    private static final Pattern PDF_HEADER = Pattern.compile("(\u00ef\u00bb\u00bf)?\\s*%PDF-\\d\\.\\d");

    private final String label;
    private final String mediaType;
    private final String extensions;

    FileType(String label, String mediaType, String... extensions) {
        this.label = label;
        this.mediaType = mediaType;
        this.extensions = String.join("|", extensions);
    }

    public String label() {
        return label;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The name, with this type's ending added unless it has it. */
    String named(String name) {
        return endsRight(name) ? name : name + "." + extensions.replaceFirst("\\|.*", "");
    }

    boolean fits(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, EDGE_BYTES), StandardCharsets.ISO_8859_1);
        return switch (this) {
            case PDF -> PDF_HEADER.matcher(head).lookingAt() && tail(bytes).contains("%%EOF");
            case PNG -> head.startsWith("\u0089PNG\r\n\u001a\n");
            case JPEG -> head.startsWith("\u00ff\u00d8\u00ff");
            case CSV, TEXT -> endsRight(name) && (isUtf16(head) || head.indexOf(0) < 0);
        };
    }

    private boolean endsRight(String name) {
        return name.matches("(?is).+\\.(" + extensions + ")");
    }

    private static boolean isUtf16(String head) {
        return head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff");
    }

    // Some scanners pad a file with zeros.
    private static String tail(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] == 0) {
            end--;
        }
        int length = Math.min(end, EDGE_BYTES);
        return new String(bytes, end - length, length, StandardCharsets.ISO_8859_1);
    }
}
