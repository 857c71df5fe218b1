package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Period;
import java.util.UUID;

/**
 * What client-service knows of a bill cycle. While the row is not lifted, no decision or move changes its days.
 *
 * @param revision the calendar revision under which the cycle was recorded
 * @param lifted whether the cycle is void; the row stays, so that a late call cannot add it again
 */
public record FenceRow(UUID id, BillGroup group, Period period, long revision, boolean lifted) {
    public BillCalendar.Cycle cycle() {
        return new BillCalendar.Cycle(id, group, period);
    }
}
