package dev.discountdesk.billing.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.internal.Fence;
import dev.discountdesk.contracts.value.Period;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A period that is being billed or has been billed.
 *
 * <p>It is recorded as LOCKING: validators see it from then on, but a decision made just before could still be stored.
 * It becomes LOCKED once client-service has raised its fence to the cycle's revision, and from then on the discounts
 * within it cannot change. From either state it can be voided, which is final.
 */
@Entity
public class BillCycle {
    public enum State {
        LOCKING,
        LOCKED,
        VOID
    }

    public record Voiding(Instant at, String by, String reason) {}

    @Id
    private UUID id;

    private LocalDate fromDay;
    private LocalDate toDay;

    @Enumerated(EnumType.STRING)
    private State state;

    private long revision;
    private Instant recordedAt;
    private String recordedBy;
    private @Nullable Instant lockedAt;
    private @Nullable Instant voidedAt;
    private @Nullable String voidedBy;
    private @Nullable String voidReason;

    protected BillCycle() {}

    /** Records a cycle under the calendar revision that first holds it. */
    public BillCycle(UUID id, Period period, long revision, Instant at, String by) {
        this.id = id;
        this.revision = revision;
        fromDay = period.from();
        toDay = requireNonNull(period.to(), "A bill cycle has an end");
        state = State.LOCKING;
        recordedAt = at;
        recordedBy = by;
    }

    /** Gives the event, if the fence has reached this cycle and it was LOCKING. */
    public Optional<CycleEvent> lock(Fence fence, Instant at) {
        if (state != State.LOCKING || fence.revision() < revision) {
            return Optional.empty();
        }
        state = State.LOCKED;
        lockedAt = at;
        return Optional.of(CycleEvent.LOCKED);
    }

    /** Gives the event, unless it was void already. The first reason stands. */
    public Optional<CycleEvent> makeVoid(Voiding voiding) {
        if (state == State.VOID) {
            return Optional.empty();
        }
        state = State.VOID;
        voidedAt = voiding.at();
        voidedBy = voiding.by();
        voidReason = voiding.reason();
        return Optional.of(CycleEvent.VOIDED);
    }

    /** Until then its own request may still lock it, and only that gives the event the caller's trace. */
    public boolean isLeftLocking(Duration patienceOfRequest, Instant now) {
        return state == State.LOCKING && now.isAfter(recordedAt.plus(patienceOfRequest));
    }

    public UUID id() {
        return id;
    }

    public Period period() {
        return new Period(fromDay, toDay);
    }

    public State state() {
        return state;
    }

    public long revision() {
        return revision;
    }

    public Instant recordedAt() {
        return recordedAt;
    }

    public String recordedBy() {
        return recordedBy;
    }

    public @Nullable Instant lockedAt() {
        return lockedAt;
    }

    public @Nullable Voiding voiding() {
        return voidedAt == null || voidedBy == null || voidReason == null
                ? null
                : new Voiding(voidedAt, voidedBy, voidReason);
    }
}
