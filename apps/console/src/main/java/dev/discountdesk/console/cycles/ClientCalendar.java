package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.Discount;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How one client is billed.
 *
 * @param cycles those that cover the client, each cut to the days on which it does
 * @param upcoming the next cycle of its latest group that has not begun
 */
public record ClientCalendar(List<Client.Membership> memberships, List<BillCycle> cycles, CyclePeriod upcoming) {

    static ClientCalendar of(List<Client.Membership> memberships, List<BillCycle> ofItsGroups, CyclePeriod upcoming) {
        List<BillCycle> covering = memberships.stream()
                .flatMap(member -> ofItsGroups.stream().flatMap(cycle -> cycle.covering(member).stream()))
                .toList();
        return new ClientCalendar(memberships, covering, upcoming);
    }

    /** The day after the client's last billed one. */
    public Optional<LocalDate> firstUnbilledDay() {
        return cycles.stream().map(cycle -> cycle.to().plusDays(1)).max(Comparator.naturalOrder());
    }

    /** Whether an order could still take days off this discount. */
    public boolean leavesOpen(Discount discount) {
        return firstUnbilledDay().filter(discount::endedBefore).isEmpty();
    }
}
