package dev.discountdesk.localstack.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The command line of every JVM that the launcher starts. */
public final class Jvm {
    /** The optimising compiler pays off under long load, but competes with the start for the cores. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    /**
     * For the optimising compiler, if it is on. Much of an order's path runs only once a batch, and would stay in slow,
     * profiled code for many minutes. With less inlining, compiling it sooner takes less time and memory.
     */
    private static final List<String> EARLY_OPTIMISATION = List.of(
            "-XX:Tier4InvocationThreshold=1500",
            "-XX:Tier4MinInvocationThreshold=400",
            "-XX:Tier4CompileThreshold=6000",
            "-XX:MaxInlineLevel=6",
            "-XX:FreqInlineSize=120",
            "-XX:InlineSmallCode=1000");

    /** Ctrl-C reaches every process of the terminal. These ignore it, and the launcher stops them in order. */
    private static final List<String> DEAF_TO_CTRL_C = List.of("sh", "-c", "trap '' INT; exec \"$@\"", "sh");

    private Jvm() {}

    public static ProcessBuilder running(int heapMegabytes, String... arguments) {
        List<String> tuning = Stream.of(System.getenv()
                        .getOrDefault("DISCOUNT_DESK_JAVA_OPTS", QUICK_START)
                        .split("\\s+", -1))
                .filter(flag -> !flag.isEmpty())
                .toList();
        List<String> command = new ArrayList<>(DEAF_TO_CTRL_C);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-Xms" + heapMegabytes * 9 / 16 + "m", "-Xmx" + heapMegabytes + "m", "-XX:+ExitOnOutOfMemoryError"));
        // The heap then grows little beyond what a large import needs.
        command.add("-XX:MinHeapFreeRatio=20");
        if (tuning.stream().noneMatch(flag -> flag.matches("-XX:\\+Use\\w+GC"))) {
            command.add("-XX:+UseSerialGC");
            // Each collection copies the batches under way, so fewer of them cost less.
            command.add("-XX:NewSize=" + heapMegabytes / 4 + "m");
        }
        if (System.getProperty("os.name").equals("Linux")) {
            // Fewer page faults and address lookups, which are dear in a virtual machine.
            command.add("-XX:+UseTransparentHugePages");
        }
        command.addAll(EARLY_OPTIMISATION);
        command.addAll(tuning);
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        // glibc would keep freed memory in up to eight arenas a core.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        // Below the size of the compiler's blocks, so that they go back to the system when it has done.
        builder.environment().putIfAbsent("MALLOC_MMAP_THRESHOLD_", "30000");
        return builder;
    }
}
