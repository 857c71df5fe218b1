package dev.discountdesk.benchmark.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The ticks in which the host of a virtual machine ran something else, and all ticks, since Linux started. */
public record StealTime(long stolen, long all) {
    private static final Path COUNTERS = Path.of("/proc/stat");
    /** The columns after it count guests, whose time is in the earlier columns too. */
    private static final int STEAL_COLUMN = 8;

    /** Zero on a system that does not tell. */
    public static StealTime read() throws IOException {
        return Files.exists(COUNTERS) ? parse(Files.readAllLines(COUNTERS).get(0)) : new StealTime(0, 0);
    }

    static StealTime parse(String cpuLine) {
        long[] ticks = Arrays.stream(cpuLine.split("\\s+", -1))
                .skip(1)
                .limit(STEAL_COLUMN)
                .mapToLong(Long::parseLong)
                .toArray();
        return new StealTime(ticks[STEAL_COLUMN - 1], Arrays.stream(ticks).sum());
    }

    public double percentSince(StealTime earlier) {
        return 100.0 * (stolen - earlier.stolen) / Math.max(1, all - earlier.all);
    }
}
