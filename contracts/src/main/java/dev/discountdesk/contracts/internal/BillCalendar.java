package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.Period;
import java.util.List;
import java.util.UUID;

/**
 * The bill cycles that are not void, as billing-service knew them at one moment.
 *
 * @param revision rises by one with every cycle that is recorded
 */
public record BillCalendar(long revision, List<Cycle> cycles) {
    public record Cycle(UUID id, Period period) implements Dated {}
}
