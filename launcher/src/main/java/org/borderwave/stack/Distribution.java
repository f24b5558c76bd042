package org.borderwave.stack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A folder that holds the built EAR and servers.path, the list of the servers' archives. */
public record Distribution(Path directory) {
    /** The folder that the borderwave script, or the build for its tests, names. */
    public static Distribution fromSystemProperty() {
        String directory = System.getProperty("borderwave.distribution");
        if (directory == null) {
            throw new StackFailure("The portal has not been built. Start it with the borderwave script.");
        }
        return new Distribution(Path.of(directory));
    }

    public Path ear() {
        return directory.resolve("borderwave.ear");
    }

    Path archive(String artifact) throws IOException {
        String list = Files.readString(directory.resolve("servers.path")).strip();
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(list)
                .map(directory::resolve)
                .filter(path -> path.getFileName().toString().startsWith(artifact))
                .findFirst()
                .orElseThrow(() -> new StackFailure("The build found no " + artifact + " for this platform."));
    }
}
