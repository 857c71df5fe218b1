package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rows of an order that ends, pauses or moves all of a client's discounts at once. */
record WholeClient(List<Discount> held, LocalDate from, String currency) {

    List<ItemRow> ended() {
        return standing().map(discount -> row(ItemRow.Action.END, discount)).toList();
    }

    /** For a change of plan. A credit cannot be moved. */
    List<ItemRow> moved(String service, String toService) {
        return movable()
                .filter(discount -> discount.service().equals(service))
                .map(discount -> moving(discount, new Destination(toService, "")))
                .toList();
    }

    /**
     * No day is lost, so a paused discount puts off the next one of its service and type. The later one comes first in the
     * order, to make room.
     */
    List<ItemRow> paused(LocalDate resumeOn) {
        List<ItemRow> rows = new ArrayList<>();
        Map<List<String>, LocalDate> freeFrom = new HashMap<>();
        for (Discount discount : movable().toList()) {
            List<String> track = List.of(discount.service(), discount.type());
            LocalDate first = FirstRow.latest(from, discount.from());
            LocalDate resumed = freeFrom.getOrDefault(track, resumeOn);
            if (resumed.isAfter(first)) {
                rows.add(0, moving(discount, new Destination("", resumed.toString())));
                LocalDate last = discount.to();
                if (last != null) {
                    freeFrom.put(track, resumed.plusDays(ChronoUnit.DAYS.between(first, last) + 1));
                }
            }
        }
        return rows;
    }

    private Stream<Discount> standing() {
        return held.stream()
                .filter(discount -> !discount.endedBefore(from))
                .sorted(Comparator.comparing(Discount::from));
    }

    private Stream<Discount> movable() {
        return standing().filter(discount -> !discount.terms().unit().isCredit());
    }

    private ItemRow moving(Discount discount, Destination goal) {
        return row(ItemRow.Action.MOVE, discount).as(ItemRow.Action.MOVE, Target.of(discount), goal);
    }

    private ItemRow row(ItemRow.Action action, Discount discount) {
        return FirstRow.of(action, discount, FirstRow.latest(from, discount.from()), currency);
    }
}
