package dev.discountdesk.order.imports.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Compares a result file that is imported again with the orders that its rows name, so that nothing is ordered twice.
 * Not safe for several threads at once.
 */
public final class Reimport {

    private final OrderFile file;
    private final Map<Integer, FileOrder> byLine = new HashMap<>();
    private final Set<Integer> skippedLines = new HashSet<>();
    private final Set<Integer> linesOrderedBeside = new HashSet<>();
    private final Set<UUID> repeated = new HashSet<>();
    private final Set<UUID> refused = new HashSet<>();
    private final Set<UUID> awaitingApproval = new HashSet<>();

    public Reimport(OrderFile file) {
        this.file = file;
        file.orders().forEach(order -> order.lines().forEach(line -> byLine.put(line, order)));
    }

    /** Takes in a stored order, and a row that names it. */
    public void compare(Correction row, DiscountOrder earlier) {
        FileOrder inFile = requireNonNull(byLine.get(row.line()));
        if (skippedLines.contains(row.line())) {
            repeated.add(earlier.id());
        } else if (isRepeatedBy(earlier, inFile.content())) {
            skippedLines.addAll(inFile.lines());
            repeated.add(earlier.id());
        } else if (isOrMayBeInEffect(earlier)) {
            linesOrderedBeside.add(row.line());
        } else if (earlier.state() == DiscountOrder.State.INVALID) {
            refused.add(earlier.id());
            if (earlier.awaitsApproval()) {
                awaitingApproval.add(earlier.id());
            }
        }
    }

    /** The file without the orders that it repeats. Its corrections are then those that replace a refused order. */
    public OrderFile remainder() {
        refused.removeAll(repeated);
        awaitingApproval.removeAll(repeated);
        List<FileNotice> notices = new ArrayList<>(file.notices());
        if (!skippedLines.isEmpty()) {
            notices.add(new FileNotice(
                    "ALREADY_ORDERED",
                    "Rows are skipped, " + skippedLines.size()
                            + " in all, whose orders await approval or a verdict, or have been approved."
                            + " To order one a second time, clear its orderId.",
                    Collections.min(skippedLines),
                    "orderId"));
        }
        if (!awaitingApproval.isEmpty()) {
            notices.add(new FileNotice(
                    "ORDERS_WITHDRAWN",
                    "Changed rows replace orders that await approval, " + awaitingApproval.size()
                            + " in all, and the import withdraws those. To keep one, clear its rows' orderId.",
                    null,
                    "orderId"));
        }
        if (!linesOrderedBeside.isEmpty()) {
            notices.add(new FileNotice(
                    "ORDERS_NOT_REPLACED",
                    "Changed rows, " + linesOrderedBeside.size()
                            + " in all, name orders that have been approved or await a verdict."
                            + " They are ordered beside those. Reverse the earlier orders if only the new ones are meant.",
                    Collections.min(linesOrderedBeside),
                    "orderId"));
        }
        return new OrderFile(
                file.orders().stream()
                        .filter(order -> !skippedLines.contains(order.lines().get(0)))
                        .toList(),
                file.skipped() + skippedLines.size(),
                file.ignoredColumns(),
                notices,
                file.corrections().stream()
                        .filter(row -> refused.contains(row.orderId()))
                        .toList(),
                file.digest());
    }

    /** Leaving a row out is a change to an order that awaits approval. For any other it comes too late. */
    private static boolean isRepeatedBy(DiscountOrder earlier, OrderContent inFile) {
        Set<OrderItem> ordered = Set.copyOf(earlier.content().items());
        return earlier.content().clientId().equals(inFile.clientId())
                && (earlier.awaitsApproval()
                        ? ordered.equals(Set.copyOf(inFile.items()))
                        : isOrMayBeInEffect(earlier) && ordered.containsAll(inFile.items()));
    }

    /** The file may have been downloaded before its order was approved. */
    private static boolean isOrMayBeInEffect(DiscountOrder order) {
        boolean standsApproved = order.state() == DiscountOrder.State.VALIDATED
                && order.approval().approvedBy() != null
                && order.undoTrail().reversedBy() == null;
        return order.awaitsVerdict() || standsApproved;
    }
}
