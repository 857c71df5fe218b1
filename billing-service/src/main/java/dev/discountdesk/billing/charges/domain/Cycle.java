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
