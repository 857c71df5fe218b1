package dev.discountdesk.contracts.order;

import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;

/** One change that an order asks for. */
public sealed interface OrderItem {
    int MAX_PER_ORDER = 500;

    Track track();

    /** The days on which an existing discount would matter to this item. */
    Period reach();

    /** Grants a new discount. */
    record Add(Track track, DiscountValue value, Period period) implements OrderItem {
        @Override
        public Period reach() {
            return period;
        }
    }

    /** Finds the discount that is active on {@code from}, and removes its days from then on. */
    record End(Track track, LocalDate from) implements OrderItem {
        public End {
            Days.checked(from);
        }

        @Override
        public Period reach() {
            return Period.of(from);
        }
    }
}
