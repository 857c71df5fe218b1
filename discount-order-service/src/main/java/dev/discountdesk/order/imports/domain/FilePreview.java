package dev.discountdesk.order.imports.domain;

import dev.discountdesk.contracts.order.DerivedIds;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** Sums up the violations that the orders of a file would get. Not safe for several threads at once. */
public final class FilePreview {
    /** More than anybody reads, and few enough to hold in memory. */
    public static final int MAX_LISTED = 10_000;

    private final OrderFile file;
    private final TreeMap<Integer, List<RowViolation>> firstByRow = new TreeMap<>();
    private int listed;
    private int violationCount;
    private int invalid;

    public FilePreview(OrderFile file) {
        this.file = file;
    }

    /** Takes in the violations of some of the orders, which were judged in one go under these submissions. */
    public void add(List<FileOrder> orders, List<Submission> trials, List<List<Violation>> violations) {
        Map<UUID, Integer> linesByDiscount = new HashMap<>();
        for (int index = 0; index < orders.size(); index++) {
            List<Integer> lines = orders.get(index).lines();
            violations.get(index).forEach(violation -> list(locate(violation, lines, linesByDiscount)));
            if (Violation.noneBlocks(violations.get(index))) {
                for (int item = 0; item < lines.size(); item++) {
                    linesByDiscount.put(DerivedIds.ofDiscount(trials.get(index).submissionId(), item), lines.get(item));
                }
            } else {
                invalid++;
            }
        }
    }

    public OrderFile file() {
        return file;
    }

    public int invalid() {
        return invalid;
    }

    public int violationCount() {
        return violationCount;
    }

    /** The first violations in row order. */
    public List<RowViolation> violations() {
        return firstByRow.values().stream().flatMap(List::stream).toList();
    }

    private static RowViolation locate(Violation violation, List<Integer> lines, Map<UUID, Integer> linesByDiscount) {
        Violation.Conflict conflict = violation.conflict();
        Integer conflictRow = null;
        if (conflict != null) {
            conflictRow = conflict.pointer() == null
                    ? linesByDiscount.get(conflict.id())
                    : ItemPointers.index(conflict.pointer()).map(lines::get).orElse(null);
        }
        return new RowViolation(
                lines.get(ItemPointers.index(violation.pointer()).orElse(0)), violation, conflictRow);
    }

    private void list(RowViolation violation) {
        violationCount++;
        firstByRow.computeIfAbsent(violation.row(), row -> new ArrayList<>(1)).add(violation);
        if (++listed > MAX_LISTED) {
            List<RowViolation> lastRow = firstByRow.lastEntry().getValue();
            lastRow.remove(lastRow.size() - 1);
            listed--;
            if (lastRow.isEmpty()) {
                firstByRow.pollLastEntry();
            }
        }
    }
}
