package org.borderwave.harness;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What WildFly has logged since a given point. */
record ServerLog(Path file, long start) {
    private static final Pattern ENTRY = Pattern.compile("(?m)^(?=\\d{4}-\\d\\d-\\d\\d )");
    private static final Pattern SERIOUS = Pattern.compile("^\\S+ \\S+ (ERROR|SEVERE|FATAL) ");
    private static final int MOST_LINES = 30;
    private static final int LONGEST_LINE = 500;

    /** The errors, with their causes and our own stack frames but no others. */
    Optional<String> errors() {
        String errors = ENTRY.splitAsStream(read())
                .filter(SERIOUS.asPredicate())
                // These two only repeat why a deployment failed.
                .filter(entry -> !entry.contains("WFLYCTL0013") && !entry.contains("WFLYSRV0021"))
                .flatMap(String::lines)
                .filter(line -> !line.isBlank() && (!line.startsWith("\t") || isOurFrame(line)))
                .map(line -> line.replaceFirst("at deployment\\..*?//", "at "))
                .map(line -> "\n  " + line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .distinct()
                .limit(MOST_LINES)
                .collect(Collectors.joining());
        return errors.isEmpty() ? Optional.empty() : Optional.of("\nFrom " + file + ":" + errors);
    }

    private static boolean isOurFrame(String line) {
        return line.contains("org.borderwave.") && !line.contains("$$") && !line.contains(".harness.");
    }

    private String read() {
        try (var log = new RandomAccessFile(file.toFile(), "r")) {
            // A restarted WildFly begins a new file.
            log.seek(start <= log.length() ? start : 0);
            byte[] bytes = new byte[Math.toIntExact(log.length() - log.getFilePointer())];
            log.readFully(bytes);
            return new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
