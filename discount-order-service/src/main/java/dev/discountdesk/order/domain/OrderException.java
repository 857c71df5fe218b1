package dev.discountdesk.order.domain;

import static java.util.Objects.requireNonNull;

import java.util.UUID;

/** Says why a request about an order or an import cannot be carried out. The message is meant for the caller. */
public final class OrderException extends RuntimeException {
    public enum Reason {
        ORDER_NOT_FOUND,
        IMPORT_NOT_FOUND,
        ORDER_DISCARDED,
        ORDER_STATE_CONFLICT,
        ORDER_UNREADABLE,
        ORDER_NOT_REVERSIBLE,
        SELF_APPROVAL,
        PRECONDITION_FAILED,
        IDEMPOTENCY_KEY_REUSED,
        IDEMPOTENCY_KEY_HELD
    }

    private final Reason reason;

    public OrderException(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public static OrderException stateConflict(String move, String why) {
        return new OrderException(Reason.ORDER_STATE_CONFLICT, "The order cannot be " + move + ": it " + why + ".");
    }

    public static OrderException notReversible(String why) {
        return new OrderException(Reason.ORDER_NOT_REVERSIBLE, why);
    }

    static OrderException unreadable(UUID orderId) {
        return new OrderException(Reason.ORDER_UNREADABLE, "What is stored of order " + orderId + " is damaged.");
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
