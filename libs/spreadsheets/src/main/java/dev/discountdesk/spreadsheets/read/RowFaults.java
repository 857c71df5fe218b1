package dev.discountdesk.spreadsheets.read;

import java.util.Comparator;
import java.util.TreeSet;

/** Counts a file's faults, and keeps the first thousand in row order, in whatever order they are found. */
public final class RowFaults {
    public static final int MAX_LISTED = 1_000;

    private record Found(RowFault fault, int sequence) {}

    private final TreeSet<Found> first = new TreeSet<>(
            Comparator.<Found>comparingInt(found -> found.fault().row()).thenComparingInt(Found::sequence));
    private int count;

    public void add(RowFault fault) {
        first.add(new Found(fault, count++));
        if (first.size() > MAX_LISTED) {
            first.pollLast();
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public RowFaults copy() {
        RowFaults copy = new RowFaults();
        copy.first.addAll(first);
        copy.count = count;
        return copy;
    }

    public void refuseIfAny() {
        if (count > 0) {
            throw new MalformedFileException(first.stream().map(Found::fault).toList(), count);
        }
    }
}
