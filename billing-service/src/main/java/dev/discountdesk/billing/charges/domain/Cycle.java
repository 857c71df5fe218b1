package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bill cycle that some days lie in, whether it is recorded yet or only scheduled.
 *
 * @param id null unless it is LOCKING or LOCKED
 */
public record Cycle(@Nullable UUID id, GroupDays days, State state) implements Dated {
    public enum State {
        LOCKED,
        LOCKING,
        SCHEDULED,
        /** Scheduled, but recorded and voided before. Only a person may record it again. */
        VOIDED
    }

    /** From the first to the last of these days. Of none, it is a day on which nothing is likely to be found. */
    public static Period span(Stream<Period> periods) {
        List<Period> runs = Period.union(periods.toList());
        return runs.isEmpty()
                ? Period.of(Days.FIRST)
                : new Period(runs.get(0).from(), runs.get(runs.size() - 1).to());
    }

    @Override
    public Period period() {
        return days.period();
    }

    public boolean isLocked() {
        return state == State.LOCKED;
    }

    public UUID recordedId() {
        return requireNonNull(id, "The cycle is not recorded");
    }

    boolean holds(Period some) {
        return period().contains(some.from()) && period().contains(some.lastDay());
    }
}
