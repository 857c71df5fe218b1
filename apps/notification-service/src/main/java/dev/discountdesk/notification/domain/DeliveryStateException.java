package dev.discountdesk.notification.domain;

import static java.util.Objects.requireNonNull;

/** The delivery's state does not allow that move. */
public final class DeliveryStateException extends RuntimeException {
    DeliveryStateException(String explanation) {
        super(explanation, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
