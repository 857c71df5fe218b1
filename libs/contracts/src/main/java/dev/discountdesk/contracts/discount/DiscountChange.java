package dev.discountdesk.contracts.discount;

import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;

/** What one item of a validated order did. A MOVE does both. */
public sealed interface DiscountChange {
    /** The discount that was granted, or the one that was ended as it stood before. */
    Discount discount();

    /** The days whose bills it changes. A credit that lasts until it is used may pay any later bill. */
    default Period changedDays() {
        Period days =
                this instanceof Ended ended ? ended.removedDays() : discount().period();
        return discount().value().lastsUntilUsed() ? new Period(days.from(), null) : days;
    }

    record Granted(Discount discount) implements DiscountChange {
        public static final String EVENT_TYPE = "DiscountGranted";
    }

    /** Its {@code from} is the first day that was removed. */
    record Ended(Discount discount, LocalDate from, UUID orderId) implements DiscountChange {
        public static final String EVENT_TYPE = "DiscountEnded";

        /** What is left of the discount. Nothing is, if it was ended on its first day. */
        public Optional<Discount> remainder() {
            return discount.period().before(from).map(discount::during);
        }

        public Period removedDays() {
            return new Period(from, discount.period().to());
        }
    }
}
