package dev.discountdesk.billing.domain;

import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;

/** A period that reaches into its group's schedule is not one of the schedule's cycles. */
public final class OffScheduleException extends RuntimeException {
    private final transient Period scheduled;

    public OffScheduleException(GroupDays wanted, Period scheduled) {
        super(
                wanted.period() + " is not on the schedule of " + wanted.group() + ", which has the cycle " + scheduled
                        + ".",
                null,
                false,
                false);
        this.scheduled = scheduled;
    }

    public Period scheduled() {
        return scheduled;
    }
}
