package dev.discountdesk.console.orders;

import static dev.discountdesk.console.web.Fields.absentIfBlank;
import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.timeline.Proposal;
import dev.discountdesk.console.web.Fields;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One item of the order form, as it was typed. The unit is "percent" or "amount". */
public record ItemRow(
        Action action,
        String service,
        String type,
        String value,
        String unit,
        String currency,
        String from,
        String to) {

    static final String PERCENT = "percent";
    static final String AMOUNT = "amount";

    /** The API knows ADD and END. To REPLACE is to END a discount and ADD its successor on the same day. */
    public enum Action {
        ADD,
        REPLACE,
        END;

        static Action named(String name) {
            return Arrays.stream(values())
                    .filter(action -> action.name().equals(name))
                    .findFirst()
                    .orElse(ADD);
        }
    }

    static ItemRow read(Fields row) {
        return new ItemRow(
                Action.named(row.text("action")),
                row.text("service"),
                row.text("type"),
                row.text("value"),
                row.text("unit"),
                row.text("currency"),
                row.text("from"),
                row.text("to"));
    }

    static ItemRow of(Action action, Order.Item item, String usualCurrency) {
        boolean fixed = item.amount() != null;
        return new ItemRow(
                action,
                item.service(),
                item.type(),
                blankIfAbsent(fixed ? item.amount() : item.percent()),
                fixed ? AMOUNT : PERCENT,
                fixed ? blankIfAbsent(item.currency()) : usualCurrency,
                item.from().toString(),
                blankIfAbsent(item.to()));
    }

    /** An empty row to follow this one. Items of one order mostly start on the same day. */
    ItemRow next() {
        return new ItemRow(Action.ADD, "", "", "", PERCENT, currency, from, "");
    }

    ItemRow during(String newFrom, String newTo) {
        return new ItemRow(action, service, type, value, unit, currency, newFrom, newTo);
    }

    public boolean fixedAmount() {
        return unit.equals(AMOUNT);
    }

    boolean complete() {
        return !service.isEmpty() && !type.isEmpty() && !from.isEmpty() && (action == Action.END || !value.isEmpty());
    }

    List<OrderRequest.Item> items() {
        return switch (action) {
            case ADD -> List.of(add());
            case END -> List.of(end());
            case REPLACE -> List.of(end(), add());
        };
    }

    /** What the timeline can draw of this row: nothing until it has a service and a first day. */
    Optional<Proposal> proposal(int number, boolean refused) {
        boolean ends = action == Action.END;

        LocalDate last = ends ? null : Fields.day(to).orElse(null);
        return Fields.day(from)
                .filter(first -> !service.isEmpty())
                .map(first -> new Proposal(number, service, type, ends, label(), first, last, refused));
    }

    private String label() {
        String takesOff = value.isEmpty() ? "…" : value + (fixedAmount() ? " " + currency : "%");
        return switch (action) {
            case ADD -> "Add " + takesOff;
            case REPLACE -> "Replace with " + takesOff;
            case END -> "End";
        };
    }

    private OrderRequest.Item end() {
        return new OrderRequest.Item(
                "END", absentIfBlank(service), absentIfBlank(type), null, null, null, absentIfBlank(from), null);
    }

    private OrderRequest.Item add() {
        return new OrderRequest.Item(
                "ADD",
                absentIfBlank(service),
                absentIfBlank(type),
                fixedAmount() ? null : absentIfBlank(value),
                fixedAmount() ? absentIfBlank(value) : null,
                fixedAmount() ? absentIfBlank(currency.toUpperCase(Locale.ROOT)) : null,
                absentIfBlank(from),
                absentIfBlank(to));
    }
}
