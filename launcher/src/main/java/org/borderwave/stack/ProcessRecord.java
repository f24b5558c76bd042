package org.borderwave.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** A child process as noted on disk: its id, its start time, since ids are reused, and the signal that stops it. */
record ProcessRecord(ProcessHandle process, String stopSignal) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,18}) (\\d{1,18}) ([A-Z]+)\n");
    private static final Duration GRACE = Duration.ofSeconds(20);
    // Linux derives start times from the boot time, which moves a little when the clock is corrected.
    private static final long START_TOLERANCE_MS = 5_000;

    static void write(Path file, ProcessHandle process, String stopSignal) throws IOException {
        Files.writeString(file, process.pid() + " " + startMillis(process) + " " + stopSignal + "\n");
    }

    /** Asks the recorded processes to stop, kills those that do not, and removes the records. */
    static void stop(List<Path> files) throws IOException {
        var running = new ArrayList<ProcessRecord>();
        for (Path file : files) {
            read(file).ifPresent(running::add);
        }
        for (ProcessRecord record : running) {
            record.askToStop();
        }
        awaitEnd(running);
        for (ProcessRecord record : running) {
            if (record.process.isAlive()) {
                record.process.descendants().forEach(ProcessHandle::destroyForcibly);
                record.process.destroyForcibly();
            }
        }
        awaitEnd(running);
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }

    private static Optional<ProcessRecord> read(Path file) throws IOException {
        var fields = FORM.matcher(Files.exists(file) ? Files.readString(file) : "");
        if (!fields.matches()) {
            return Optional.empty();
        }
        long started = Long.parseLong(fields.group(2));
        return ProcessHandle.of(Long.parseLong(fields.group(1)))
                .filter(process -> Math.abs(startMillis(process) - started) <= START_TOLERANCE_MS)
                .map(process -> new ProcessRecord(process, fields.group(3)));
    }

    private void askToStop() throws IOException {
        // Java itself can send only TERM and KILL.
        new ProcessBuilder("sh", "-c", "kill -s \"$1\" \"$2\"", "kill", stopSignal, Long.toString(process.pid()))
                .start()
                .onExit()
                .join();
    }

    private static void awaitEnd(List<ProcessRecord> records) {
        long deadline = System.nanoTime() + GRACE.toNanos();
        while (System.nanoTime() < deadline && records.stream().anyMatch(record -> record.process.isAlive())) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    private static long startMillis(ProcessHandle process) {
        return process.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
    }
}
