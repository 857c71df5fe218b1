package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.platform.request.Text;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one order of the rows that share a client and a reference, and an order each of the others. */
final class RowGrouping {
    private static final String BETWEEN_REASONS = "; ";
    private static final int MAX_SHARED = 10_000;

    private record Key(ClientId client, String reference) {}

    private final RowFaults faults;
    private final List<Group> groups = new ArrayList<>();
    private final Map<Key, Group> byKey = new HashMap<>();
    // Equal items are kept once: most of a large file grants the same few discounts to many clients.
    private final Map<List<OrderItem>, List<OrderItem>> sharedItems = new HashMap<>();

    RowGrouping(RowFaults faults) {
        this.faults = faults;
    }

    void add(OrderContent row, int line) {
        String reference = row.reference();
        Group group = reference == null
                ? open(row)
                : byKey.computeIfAbsent(new Key(row.clientId(), reference), key -> open(row));
        if (sharedItems.size() == MAX_SHARED) {
            sharedItems.clear();
        }
        group.add(row, sharedItems.computeIfAbsent(row.items(), items -> items), line, faults);
    }

    /** In the order of their first rows. */
    List<FileOrder> orders() {
        byKey.clear();
        List<FileOrder> orders = new ArrayList<>(groups.size());
        // Each group goes as its order comes, so that a large file is not in memory twice.
        for (int last = groups.size() - 1; last >= 0; last--) {
            orders.add(groups.remove(last).order());
        }
        Collections.reverse(orders);
        return orders;
    }

    private Group open(OrderContent row) {
        Group group = new Group(row.clientId(), row.reference());
        groups.add(group);
        return group;
    }

    private static final class Group {
        private final ClientId client;
        private final @Nullable String reference;
        private final List<OrderItem> items = new ArrayList<>(1);
        private final List<Integer> lines = new ArrayList<>(1);
        private final List<String> reasons = new ArrayList<>(0);
        private @Nullable String confirmTo;
        private boolean isRefused;

        Group(ClientId client, @Nullable String reference) {
            this.client = client;
            this.reference = reference;
        }

        /** Only the row that crosses a limit is reported, not all that follow it. */
        void add(OrderContent row, List<OrderItem> rowItems, int line, RowFaults faults) {
            if (isRefused) {
                return;
            }
            items.addAll(rowItems);
            lines.add(line);
            takeAddress(row.confirmTo(), line, faults);
            if (items.size() > OrderItem.MAX_PER_ORDER) {
                refuse(
                        faults,
                        new RowFault(
                                "TOO_MANY",
                                line,
                                "reference",
                                "An order may have at most " + OrderItem.MAX_PER_ORDER
                                        + " items. Give the rest another reference."));
            } else if (row.reason() != null && !reasons.contains(row.reason())) {
                reasons.add(row.reason());
                if (reason().codePoints().count() > Text.MAX_REASON) {
                    refuse(
                            faults,
                            new RowFault(
                                    "TOO_LONG",
                                    line,
                                    "reason",
                                    "The reasons of one order must be at most " + Text.MAX_REASON
                                            + " characters long together."));
                }
            }
        }

        FileOrder order() {
            return new FileOrder(
                    new OrderContent(client, reference, reasons.isEmpty() ? null : reason(), items, confirmTo),
                    List.copyOf(lines));
        }

        private void takeAddress(@Nullable String address, int line, RowFaults faults) {
            if (confirmTo == null) {
                confirmTo = address;
            } else if (address != null && !address.equalsIgnoreCase(confirmTo)) {
                refuse(
                        faults,
                        new RowFault(
                                "INVALID_VALUE",
                                line,
                                "confirm to",
                                "An order has one address, and an earlier row of this one gives " + confirmTo + "."));
            }
        }

        private String reason() {
            return reasons.size() == 1 ? reasons.get(0) : String.join(BETWEEN_REASONS, reasons);
        }

        private void refuse(RowFaults faults, RowFault fault) {
            isRefused = true;
            faults.add(fault);
        }
    }
}
