package dev.discountdesk.benchmark.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The processes of a run by name, and what they use. */
public final class Processes {
    private static final List<String> SERVICES =
            List.of("discount-order-service", "validation-service", "client-service", "billing-service");
    private static final Duration GLANCE = Duration.ofMillis(300);
    private static final Duration QUIET = GLANCE.dividedBy(3);
    private static final int MAX_GLANCES = 10;

    private final Map<String, ProcessHandle> byName = new TreeMap<>();

    /** The processor time that each process had used at one moment. */
    public record Reading(Map<Long, Duration> byPid) {}

    void add(String name, long pid) {
        byName.put(name, ProcessHandle.of(pid).orElseThrow(() -> new IllegalStateException(name + " has ended.")));
    }

    public long pid(String name) {
        return requireNonNull(byName.get(name), name).pid();
    }

    List<String> commandLine(String name) {
        ProcessHandle.Info info = requireNonNull(byName.get(name), name).info();
        return Stream.concat(
                        Stream.of(info.command().orElseThrow()),
                        Stream.of(info.arguments().orElseThrow()))
                .toList();
    }

    void stop(String name) {
        ProcessHandle process = requireNonNull(byName.remove(name), name);
        process.destroy();
        process.onExit().join();
    }

    /** Figures from a process that was started again, and is cold, would mean nothing. */
    public void requireAlive() {
        byName.forEach((name, process) -> {
            if (!process.isAlive()) {
                throw new IllegalStateException(name + " ended during the run.");
            }
        });
    }

    public Reading read() {
        return new Reading(byName.keySet().stream()
                .flatMap(this::family)
                .collect(Collectors.toMap(ProcessHandle::pid, Processes::cpu)));
    }

    public Map<String, Duration> cpuSince(Reading earlier) {
        Map<String, Duration> used = new TreeMap<>();
        for (String name : byName.keySet()) {
            used.put(
                    name,
                    family(name)
                            .map(process ->
                                    cpu(process).minus(earlier.byPid().getOrDefault(process.pid(), Duration.ZERO)))
                            .filter(time -> !time.isNegative())
                            .reduce(Duration.ZERO, Duration::plus));
        }
        return used;
    }

    /** Lets compilers and vacuums finish, so that one measurement does not pay for the one before. */
    void awaitQuiet() throws InterruptedException {
        for (int glance = 0; glance < MAX_GLANCES; glance++) {
            Reading before = read();
            Thread.sleep(GLANCE.toMillis());
            if (cpuSince(before).values().stream()
                            .reduce(Duration.ZERO, Duration::plus)
                            .compareTo(QUIET)
                    < 0) {
                return;
            }
        }
    }

    /** The most that each of the four services has had resident, where the system tells; else what it has now. */
    public Map<String, Long> residentMegabytes() throws IOException {
        Map<String, Long> megabytes = new TreeMap<>();
        for (String service : SERVICES) {
            Path status = Path.of("/proc/" + pid(service) + "/status");
            String kilobytes = Files.exists(status)
                    ? Files.readAllLines(status).stream()
                            .filter(line -> line.startsWith("VmHWM"))
                            .findAny()
                            .orElseThrow()
                    : new String(
                            new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(pid(service)))
                                    .start()
                                    .getInputStream()
                                    .readAllBytes(),
                            UTF_8);
            // Rounded up, so that a limit is never met by rounding.
            megabytes.put(service, (Long.parseLong(kilobytes.replaceAll("\\D", "")) + 1023) / 1024);
        }
        return megabytes;
    }

    private Stream<ProcessHandle> family(String name) {
        ProcessHandle process = requireNonNull(byName.get(name));
        return name.equals("postgres") ? Stream.concat(Stream.of(process), process.children()) : Stream.of(process);
    }

    private static Duration cpu(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
