package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.Submission;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that was read in order to judge some orders.
 *
 * @param orders those that these facts suffice for. A client's orders are all here or all missing, and are never missing
 *     if it was read alone.
 */
public record Facts(List<Submission> orders, Policy policy, Snapshot snapshot, BillCalendar calendar) {
    public Judge judge(List<Rule> rules, Instant now) {
        return new Judge(rules, policy, calendar, snapshot.clients(), snapshot.places(), now);
    }

    /** The same facts, but with these counts in place of the stored ones of their types. */
    public Facts after(List<Snapshot.PlacesTaken> taken) {
        List<Snapshot.PlacesTaken> all =
                Stream.concat(snapshot.places().stream(), taken.stream()).toList();
        return new Facts(orders, policy, snapshot.with(all), calendar);
    }

    /** The number of items, discounts and cycles, as a measure of the work of judging. */
    public int size() {
        return orders.stream().mapToInt(order -> order.items().size()).sum()
                + snapshot.clients().stream()
                        .mapToInt(client -> client.discounts().size())
                        .sum()
                + calendar.cycles().size();
    }
}
