package dev.discountdesk.client.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A client cannot be written or deleted as asked, because of what is stored. */
public final class ClientConflictException extends RuntimeException {
    public enum Reason {
        EMAIL_TAKEN,
        CURRENCY_FIXED,
        BILL_GROUP_FROZEN,
        TOO_MANY_BILL_GROUPS,
        CLIENT_HAS_DISCOUNTS,
        SERVICE_HAS_DISCOUNTS,
        CLIENT_ERASED
    }

    private final Reason reason;
    private final @Nullable LocalDate possibleFrom;

    public ClientConflictException(Reason reason, String detail) {
        this(reason, detail, null);
    }

    private ClientConflictException(Reason reason, String detail, @Nullable LocalDate possibleFrom) {
        super(detail, null, false, false);
        this.reason = reason;
        this.possibleFrom = possibleFrom;
    }

    public static ClientConflictException erased(ClientId id) {
        return new ClientConflictException(
                Reason.CLIENT_ERASED, "The client " + id + " was erased, and can no longer be changed. Use a new id.");
    }

    /** The cycle is the last one whose clients the move would change. */
    public static ClientConflictException frozenBy(FenceRow cycle) {
        LocalDate next = new Period(cycle.period().from(), null)
                .after(cycle.period().lastDay())
                .map(Period::from)
                .orElse(null);
        return new ClientConflictException(
                Reason.BILL_GROUP_FROZEN,
                "The move would change who is billed in the locked cycle " + cycle.period() + " of " + cycle.group()
                        + "." + (next == null ? "" : " It is possible from " + next + "."),
                next);
    }

    public Reason reason() {
        return reason;
    }

    /** The first day from which a refused move would pass. */
    public @Nullable LocalDate possibleFrom() {
        return possibleFrom;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
