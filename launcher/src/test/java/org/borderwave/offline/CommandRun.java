package org.borderwave.offline;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.borderwave.launcher.Borderwave;

/** One run of the command line, on a console that claims to know only ASCII. */
record CommandRun(int status, String out, String err) {
    static CommandRun of(Object... arguments) {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, US_ASCII));
        System.setErr(new PrintStream(err, true, US_ASCII));
        try {
            int status = Borderwave.commandLine()
                    .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
            return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    /** The CSV output below its headings; sound as far as the first quoted field. */
    List<String[]> rows() {
        return out.lines().skip(1).map(line -> line.split(",", -1)).toList();
    }
}
