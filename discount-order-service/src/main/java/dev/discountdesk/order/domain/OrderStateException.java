package dev.discountdesk.order.domain;

import static java.util.Objects.requireNonNull;

/** The order's state does not allow that move. */
public final class OrderStateException extends RuntimeException {
    OrderStateException(String explanation) {
        super(explanation, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
