package dev.discountdesk.console.orders;

import static dev.discountdesk.console.web.Fields.absentIfBlank;
import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Dated;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.timeline.Proposal;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.TypedNumber;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One item of the order form, as it was typed.
 *
 * @param appliesTo kinds of charge, with a space between them, or empty for the default
 */
public record ItemRow(
        Action action,
        String service,
        String type,
        String value,
        Unit unit,
        String currency,
        String appliesTo,
        String from,
        String to,
        String months,
        Target target,
        Destination destination) {

    /** The API knows no REPLACE. To replace is to END a discount and ADD its successor on the same day. */
    public enum Action {
        ADD,
        REPLACE,
        END,
        MOVE;

        static Action named(String name) {
            if (name.equals("CHANGE_PLAN") || name.equals("PAUSE")) {
                return MOVE;
            }
            return Arrays.stream(values())
                    .filter(action -> action.name().equals(name))
                    .findFirst()
                    .orElse(ADD);
        }
    }

    /** Something that cannot be read, and so is not sent, with the group of fields where it belongs. */
    public record Fault(String group, String text) {}

    public static ItemRow empty(String currency, String from) {
        return blank(Action.ADD, "", "", currency, from);
    }

    static ItemRow blank(Action action, String service, String type, String currency, String from) {
        return new ItemRow(
                action, service, type, "", Unit.PERCENT, currency, "", from, "", "", Target.ANY, Destination.NONE);
    }

    public static ItemRow read(Fields row) {
        return new ItemRow(
                Action.named(row.text("action")),
                row.text("service"),
                row.text("type"),
                row.text("value"),
                Unit.named(row.text("unit")),
                row.text("currency"),
                row.text("appliesTo"),
                row.text("from"),
                row.text("to"),
                row.text("months"),
                Target.read(row),
                Destination.read(row));
    }

    static ItemRow of(Action action, Order.Item item, Target target, String usualCurrency) {
        Terms terms = item.terms();
        return new ItemRow(
                action,
                item.service(),
                item.type(),
                blankIfAbsent(terms.figure()),
                terms.unit(),
                terms.currency() == null ? usualCurrency : terms.currency(),
                String.join(" ", terms.appliesTo()),
                item.from().toString(),
                blankIfAbsent(item.to()),
                "",
                target,
                Destination.of(item));
    }

    /** An empty row to follow this one. Items of one order mostly start on the same day. */
    ItemRow next() {
        return empty(currency, from);
    }

    ItemRow during(String newFrom, String newTo) {
        return new ItemRow(
                action, service, type, value, unit, currency, appliesTo, newFrom, newTo, "", target, destination);
    }

    ItemRow as(Action newAction, Target newTarget, Destination goal) {
        return new ItemRow(
                newAction, service, type, value, unit, currency, appliesTo, from, to, months, newTarget, goal);
    }

    /** Whether it only takes days away or moves them, and so has no value and no last day. */
    public boolean ends() {
        return action == Action.END || action == Action.MOVE;
    }

    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        String unreadable = ends() || value.isEmpty() ? null : number().fault();
        if (unreadable != null) {
            faults.add(new Fault("value", unreadable));
        }
        endFault().ifPresent(text -> faults.add(new Fault("period", text)));
        return faults;
    }

    private Optional<String> endFault() {
        if (!hasAnEnd()) {
            return action == Action.MOVE ? destination.fault() : Optional.empty();
        }
        if (!to.isEmpty() && Fields.day(to).isEmpty()) {
            return Optional.of("The last day is not a day in the calendar. Correct it, or clear it for no end.");
        }
        if (!months.isEmpty() && monthCount() == null) {
            return Optional.of("The number of months must be a whole number above 0.");
        }
        return to.isEmpty() || months.isEmpty()
                ? Optional.empty()
                : Optional.of("Give a last day or a number of months, not both.");
    }

    boolean complete() {
        return !service.isEmpty()
                && !type.isEmpty()
                && !from.isEmpty()
                && (ends() || !value.isEmpty())
                && faults().isEmpty();
    }

    /** The days that this row adds, once they can be read. The API works them out too; this is for showing them. */
    Optional<Days> days() {
        return Fields.day(from).filter(first -> endFault().isEmpty()).map(first -> new Days(first, lastDay(first)));
    }

    record Days(LocalDate from, @Nullable LocalDate to) implements Dated {}

    private @Nullable LocalDate lastDay(LocalDate first) {
        if (!hasAnEnd()) {
            return ends() ? null : first;
        }
        Integer count = monthCount();
        if (count == null) {
            return Fields.day(to).orElse(null);
        }
        LocalDate sameDay = first.plusMonths(count);
        return sameDay.getDayOfMonth() == first.getDayOfMonth() ? sameDay.minusDays(1) : sameDay;
    }

    /** Whether the form shows the last day and the months. */
    private boolean hasAnEnd() {
        return !ends() && !unit.isCredit();
    }

    private @Nullable Integer monthCount() {
        return months.matches("[1-9]\\d{0,4}") ? Integer.valueOf(months) : null;
    }

    Terms terms() {
        return Terms.of(unit, absentIfBlank(number().plain()), absentIfBlank(Fields.code(currency)))
                .applyingTo(appliesTo.isEmpty() || !unit.takesKinds() ? List.of() : List.of(appliesTo.split("[ ,]+")));
    }

    TypedNumber number() {
        return unit == Unit.PERCENT ? TypedNumber.percent(value) : TypedNumber.amount(value, currency);
    }

    /** The discount that this row would end. */
    Optional<Discount> endedAmong(List<Discount> discounts) {
        return action == Action.ADD ? Optional.empty() : activeAmong(discounts);
    }

    /** The discount of this row's service and type on its first day. */
    Optional<Discount> activeAmong(List<Discount> discounts) {
        return Fields.day(from)
                .flatMap(first -> discounts.stream()
                        .filter(discount -> discount.service().equals(Fields.code(service))
                                && discount.type().equals(Fields.code(type)))
                        .filter(discount -> discount.activeOn(first))
                        .findFirst());
    }

    List<OrderRequest.Item> items() {
        return switch (action) {
            case ADD -> List.of(add());
            case END -> List.of(end());
            case REPLACE -> List.of(end(), add());
            case MOVE -> List.of(ending("MOVE", destination));
        };
    }

    /** What the timeline can draw of this row: nothing until it has a service and its days. */
    Optional<Proposal> proposal(int number, boolean refused) {
        return days().filter(days -> !service.isEmpty())
                .map(days -> new Proposal(number, service, type, ends(), label(), days.from(), days.to(), refused));
    }

    String valueLabel() {
        String figure = number().fault() == null ? number().plain() : "…";
        return unit == Unit.PERCENT ? figure + "%" : figure + " " + Fields.code(currency);
    }

    private String label() {
        return switch (action) {
            case ADD -> "Add " + valueLabel() + unit.shortSuffix();
            case REPLACE -> "Replace with " + valueLabel() + unit.shortSuffix();
            case END -> "End";
            case MOVE -> "Move away";
        };
    }

    private OrderRequest.Item end() {
        return ending("END", Destination.NONE);
    }

    private OrderRequest.Item ending(String apiAction, Destination goal) {
        return new OrderRequest.Item(
                apiAction,
                absentIfBlank(service),
                absentIfBlank(type),
                Terms.NONE,
                absentIfBlank(from),
                null,
                null,
                absentIfBlank(target.id()),
                absentIfBlank(target.lastDay()),
                absentIfBlank(goal.service()),
                absentIfBlank(goal.resumeOn()));
    }

    public OrderRequest.Item add() {
        return new OrderRequest.Item(
                "ADD",
                absentIfBlank(service),
                absentIfBlank(type),
                terms(),
                absentIfBlank(from),
                hasAnEnd() ? absentIfBlank(to) : null,
                hasAnEnd() ? monthCount() : null,
                null,
                null,
                null,
                null);
    }
}
