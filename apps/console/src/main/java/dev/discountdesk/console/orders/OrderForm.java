package dev.discountdesk.console.orders;

import static dev.discountdesk.console.web.Fields.absentIfBlank;
import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.timeline.Proposal;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Remarks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The order form as it was typed. The console keeps nothing between requests, so the form carries all of it.
 *
 * @param orderId the order that is being edited, or empty for a new one
 * @param guard for an edit, the order's ETag; for a new order, the idempotency key that makes two clicks one order
 */
public record OrderForm(
        String orderId,
        String guard,
        String clientId,
        String reference,
        String reason,
        String confirmTo,
        List<ItemRow> rows) {

    static OrderForm starting(String clientId, List<ItemRow> rows) {
        return new OrderForm("", UUID.randomUUID().toString(), clientId, "", "", "", rows);
    }

    static OrderForm editing(Tagged<Order> stored, String usualCurrency) {
        Order order = stored.value();
        return new OrderForm(
                order.id(),
                stored.etag(),
                order.clientId(),
                blankIfAbsent(order.reference()),
                blankIfAbsent(order.reason()),
                blankIfAbsent(order.confirmTo()),
                rowsOf(order.items(), usualCurrency));
    }

    static OrderForm read(Fields form) {
        return new OrderForm(
                form.text("orderId"),
                form.text("guard"),
                form.text("clientId"),
                form.text("reference"),
                form.text("reason"),
                form.text("confirmTo"),
                form.rows("items", "service").stream().map(ItemRow::read).toList());
    }

    static List<ItemRow> rowsOf(List<Order.Item> items, String usualCurrency) {
        List<ItemRow> rows = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            Order.Item item = items.get(index);
            if (index > 0 && replaces(item, items.get(index - 1))) {
                rows.set(
                        rows.size() - 1,
                        ItemRow.of(ItemRow.Action.REPLACE, item, Target.of(items.get(index - 1)), usualCurrency));
            } else {
                ItemRow.Action action = ItemRow.Action.named(blankIfAbsent(item.action()));
                rows.add(ItemRow.of(action, item, Target.of(item), usualCurrency));
            }
        }
        return rows;
    }

    private static boolean replaces(Order.Item item, Order.Item before) {
        return before.ends()
                && item.adds()
                && before.service().equals(item.service())
                && before.type().equals(item.type())
                && before.from().equals(item.from());
    }

    public boolean creates() {
        return orderId.isEmpty();
    }

    OrderForm withAnotherRow() {
        return changing(changed -> changed.stream()
                .reduce((earlier, later) -> later)
                .map(ItemRow::next)
                .ifPresent(changed::add));
    }

    OrderForm without(int row) {
        return has(row) && rows.size() > 1 ? changing(changed -> changed.remove(row)) : this;
    }

    OrderForm withPeriod(int row, String from, String to) {
        return has(row) ? changing(changed -> changed.set(row, rows.get(row).during(from, to))) : this;
    }

    /** Has a row act on its discount as that stands now. A replacement then lasts no longer than the discount does. */
    OrderForm withCurrentTarget(int index, List<Discount> held) {
        if (!has(index)) {
            return this;
        }
        ItemRow row = rows.get(index);
        Optional<Discount> current = row.endedAmong(held);
        ItemRow aimed = row.as(row.action(), current.map(Target::of).orElse(Target.ANY), row.destination());
        ItemRow shortened = current.map(Discount::to)
                .filter(last ->
                        row.days().filter(days -> !days.endedBefore(last)).isPresent())
                .map(last -> aimed.during(row.from(), last.toString()))
                .orElse(aimed);
        return changing(changed -> changed.set(index, shortened));
    }

    OrderForm withRows(List<ItemRow> others) {
        return new OrderForm(orderId, guard, clientId, reference, reason, confirmTo, List.copyOf(others));
    }

    Outgoing whole() {
        return outgoing(row -> true);
    }

    /** For the preview, which should not complain of a row that is still being filled in. */
    Outgoing completeRows() {
        return outgoing(ItemRow::complete);
    }

    /** Adds what the console itself cannot read. Such a row is never sent, in a preview or in earnest. */
    Remarks addFaultsTo(Remarks remarks) {
        for (int row = 0; row < rows.size(); row++) {
            for (ItemRow.Fault fault : rows.get(row).faults()) {
                remarks.add(Remarks.place(row, fault.group()), Remarks.Remark.error(fault.text()));
            }
        }
        return remarks;
    }

    List<Proposal> proposals(Remarks remarks, List<Discount> held) {
        List<Proposal> proposals = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            ItemRow row = rows.get(index);
            row.proposal(index + 1, remarks.blockRow(index)).ifPresent(proposal -> {
                proposals.add(proposal);
                if (row.action() == ItemRow.Action.MOVE) {
                    row.endedAmong(held)
                            .ifPresent(moved -> proposals.add(row.destination().arrivalOf(proposal, moved)));
                }
            });
        }
        return proposals;
    }

    private Outgoing outgoing(Predicate<ItemRow> wanted) {
        List<OrderRequest.Item> items = new ArrayList<>();
        List<Integer> rowOfItem = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            if (wanted.test(rows.get(row))) {
                List<OrderRequest.Item> ofRow = rows.get(row).items();
                items.addAll(ofRow);
                rowOfItem.addAll(Collections.nCopies(ofRow.size(), row));
            }
        }
        return new Outgoing(
                new OrderRequest(
                        absentIfBlank(clientId),
                        absentIfBlank(reference),
                        absentIfBlank(reason),
                        absentIfBlank(confirmTo),
                        items),
                rowOfItem);
    }

    private boolean has(int row) {
        return row >= 0 && row < rows.size();
    }

    private OrderForm changing(Consumer<List<ItemRow>> change) {
        List<ItemRow> changed = new ArrayList<>(rows);
        change.accept(changed);
        return withRows(changed);
    }
}
