package dev.discountdesk.contracts.order;

import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One change that an order asks for. */
public sealed interface OrderItem {
    int MAX_PER_ORDER = 500;

    enum Action {
        ADD,
        END
    }

    Track track();

    default Action action() {
        return this instanceof Add ? Action.ADD : Action.END;
    }

    /** The days on which an existing discount would matter to this item. */
    Period reach();

    /** The days that this item could change. An END may remove any day from its first on. */
    default Period daysAtStake() {
        return this instanceof End end ? new Period(end.from(), null) : reach();
    }

    /** Grants a new discount. */
    record Add(Track track, Terms terms, Period period) implements OrderItem {
        public Add {
            if (terms.value().isOneOff() && !period.from().equals(period.to())) {
                throw new IllegalArgumentException("A one-off credit has one day, not " + period);
            }
        }

        public Add(Track track, DiscountValue value, Period period) {
            this(track, new Terms(value), period);
        }

        public DiscountValue value() {
            return terms.value();
        }

        @Override
        public Period reach() {
            return period;
        }
    }

    /**
     * Finds the discount that is active on {@code from}, and removes its days from then on.
     *
     * @param discountId if given, the item finds no other discount than this one
     */
    record End(Track track, LocalDate from, @Nullable UUID discountId) implements OrderItem {
        public End {
            Days.checked(from);
        }

        public End(Track track, LocalDate from) {
            this(track, from, null);
        }

        /** Whether it may end the discount with that id. */
        public boolean accepts(UUID id) {
            return discountId == null || discountId.equals(id);
        }

        @Override
        public Period reach() {
            return Period.of(from);
        }
    }
}
