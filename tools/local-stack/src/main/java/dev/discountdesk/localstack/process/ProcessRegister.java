package dev.discountdesk.localstack.process;

import dev.discountdesk.localstack.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The processes that were started on a data folder, written down so that the next launcher can end those that outlive
 * a killed one. A pid may have been given to a stranger since, so the start time must match too.
 */
final class ProcessRegister {
    private static final String FILE = "processes";

    /** Start times are derived from the boot time, which moves a little when the clock is adjusted. */
    private static final Duration CLOCK_SLACK = Duration.ofSeconds(2);

    private static final Pattern LINE = Pattern.compile("(\\d{1,18}) (\\d{1,18}) ([A-Z]+)");

    private final DataFolder folder;
    private final Map<String, String> lineByLabel = new TreeMap<>();

    ProcessRegister(DataFolder folder) {
        this.folder = folder;
    }

    synchronized void add(Program program, ProcessHandle process) throws IOException {
        long started = process.info().startInstant().orElseGet(Instant::now).toEpochMilli();
        lineByLabel.put(program.label(), process.pid() + " " + started + " " + program.killSignal() + "\n");
        folder.writePrivate(FILE, String.join("", lineByLabel.values()));
    }

    synchronized void clear() throws IOException {
        Files.deleteIfExists(folder.resolve(FILE));
    }

    /** Returns how many there were. */
    int endOrphans() throws IOException, InterruptedException {
        Path file = folder.resolve(FILE);
        List<ProcessHandle> orphans = new ArrayList<>();
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            Matcher entry = LINE.matcher(line);
            Optional<ProcessHandle> orphan = entry.matches()
                    ? find(Long.parseLong(entry.group(1)), Instant.ofEpochMilli(Long.parseLong(entry.group(2))))
                    : Optional.empty();
            if (orphan.isPresent()) {
                Processes.signal(orphan.get(), entry.group(3));
                orphans.add(orphan.get());
            }
        }
        Instant deadline = Instant.now().plusSeconds(10);
        for (ProcessHandle orphan : orphans) {
            Processes.awaitEnd(orphan, deadline);
        }
        clear();
        return orphans.size();
    }

    private static Optional<ProcessHandle> find(long pid, Instant started) {
        return ProcessHandle.of(pid)
                .filter(Processes::isRunning)
                .filter(process -> process.info()
                        .startInstant()
                        .filter(actual ->
                                Duration.between(actual, started).abs().compareTo(CLOCK_SLACK) <= 0)
                        .isPresent());
    }
}
