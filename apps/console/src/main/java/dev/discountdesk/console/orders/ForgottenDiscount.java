package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.web.Fields;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An order for days that are billed already, split into what billing is asked about and what can still be ordered. */
record ForgottenDiscount(List<ItemRow> rows, List<BillCycle> cycles, List<Discount> held) {

    /** The rows that reach into a bill cycle. A credit is left out, since it can simply be given on a later day. */
    List<ItemRow> late() {
        return rows.stream().filter(this::isLate).toList();
    }

    LocalDate firstFreeDay() {
        return cycles.stream()
                .map(cycle -> cycle.to().plusDays(1))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The order with each late row cut to the days after the last billed one, or left out if it has none. */
    List<ItemRow> forTheFreeDays() {
        return rows.stream()
                .flatMap(row -> isLate(row) ? cut(row).stream() : Stream.of(row))
                .toList();
    }

    /** Its type is left to the clerk. It cannot be the discount's own, with which it would share a day. */
    ItemRow credit(String amount, String currency, LocalDate today) {
        List<String> services = late().stream()
                .map(row -> Fields.code(row.service()))
                .distinct()
                .toList();
        return new ItemRow(
                ItemRow.Action.ADD,
                services.size() == 1 ? services.get(0) : "*",
                "",
                amount,
                Unit.UNTIL_USED,
                currency,
                "",
                FirstRow.latest(firstFreeDay(), today).toString(),
                "",
                "",
                Target.ANY,
                Destination.NONE);
    }

    /** One of these may have made up for the same days, which billing cannot know. */
    List<Discount> creditsSince() {
        LocalDate first = late().stream()
                .map(row -> LocalDate.parse(row.from()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return held.stream()
                .filter(discount ->
                        discount.terms().unit().isCredit() && !discount.from().isBefore(first))
                .toList();
    }

    private boolean isLate(ItemRow row) {
        return row.complete()
                && (row.ends() || !row.unit().isCredit())
                && row.days()
                        .filter(days -> cycles.stream().anyMatch(cycle -> days.touches(cycle.from(), cycle.to())))
                        .isPresent();
    }

    /** Billing takes an addition to replace its type, so on the free days it does so too. */
    private Optional<ItemRow> cut(ItemRow row) {
        ItemRow.Days days = row.days().orElseThrow();
        ItemRow rest = row.during(firstFreeDay().toString(), Fields.blankIfAbsent(days.to()));
        Optional<Discount> current = rest.activeAmong(held);
        if (row.ends() || days.endedBefore(firstFreeDay())) {
            return current.filter(discount -> row.endedAmong(held).equals(current))
                    .map(discount -> rest.as(ItemRow.Action.END, Target.of(discount), Destination.NONE));
        }
        return Optional.of(
                current.map(discount -> rest.as(ItemRow.Action.REPLACE, Target.of(discount), Destination.NONE))
                        .orElseGet(() -> rest.as(ItemRow.Action.ADD, Target.ANY, Destination.NONE)));
    }
}
