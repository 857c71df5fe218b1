package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import java.util.Currency;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why a well-formed charge cannot be priced.
 *
 * @param index the charge's place in its call
 */
public record Refusal(
        int index, Reason reason, String detail, @Nullable String rejectedValue) {
    /** The index of what concerns no one entry. */
    public static final int WHOLE_CALL = -1;

    public enum Reason {
        CLIENT_NOT_FOUND("client"),
        SERVICE_NOT_FOUND("service"),
        CURRENCY_MISMATCH("currency"),
        STARTS_OUTSIDE_CYCLE("from"),
        ENDS_OUTSIDE_CYCLE("to"),
        /** Many billers write the day on which a charge no longer runs. */
        ENDS_THE_DAY_AFTER_CYCLE("to"),
        TOO_MANY_DISCOUNTS("service"),
        CHARGE_ID_REUSED("id"),
        REFUND_UNMATCHED("amount"),
        REFUND_TOO_LARGE("amount"),
        /** Of a supposed order's item, as is the next. */
        DISCOUNT_NOT_FOUND("service"),
        NOT_MOVABLE("service"),
        /** Of a charge that is quoted, as is the next. */
        TOO_MANY_CYCLES("to"),
        TOO_PRECISE("amount");

        private final String field;

        Reason(String field) {
            this.field = field;
        }

        public String code() {
            return switch (this) {
                case STARTS_OUTSIDE_CYCLE, ENDS_OUTSIDE_CYCLE, ENDS_THE_DAY_AFTER_CYCLE -> "CHARGE_OUTSIDE_CYCLE";
                default -> name();
            };
        }

        /** The one at fault, by the name of its column in a file. */
        public String field() {
            return field;
        }
    }

    /**
     * Blames the charge's last day if its first lies in a cycle, and else its first.
     *
     * @param cycle the covered days that hold the first day
     */
    public static Refusal outsideCycle(int index, Period charged, Optional<Period> cycle, String detail) {
        if (cycle.isEmpty()) {
            return new Refusal(index, Reason.STARTS_OUTSIDE_CYCLE, detail, null);
        }
        return cycle.get().lastDay().plusDays(1).equals(charged.lastDay())
                ? new Refusal(
                        index, Reason.ENDS_THE_DAY_AFTER_CYCLE, detail + " The day given as to is charged too.", null)
                : new Refusal(index, Reason.ENDS_OUTSIDE_CYCLE, detail, null);
    }

    /** Unless the client, null for an unknown one, has or once had the service. */
    public static Optional<Refusal> ofService(int index, ServiceKey service, @Nullable ClientFacts client) {
        if (client == null) {
            return Optional.of(clientNotFound(index, service.client()));
        }
        if (!client.has(service.code())) {
            return Optional.of(new Refusal(
                    index,
                    Reason.SERVICE_NOT_FOUND,
                    client.id() + " has no service " + service.code() + ".",
                    service.code().value()));
        }
        return Optional.empty();
    }

    /** Unless the client is billed in that currency. */
    public static Optional<Refusal> ofCurrency(int index, Currency currency, ClientFacts client) {
        if (client.currency().equals(currency)) {
            return Optional.empty();
        }
        return Optional.of(new Refusal(
                index,
                Reason.CURRENCY_MISMATCH,
                client.id() + " is billed in " + client.currency() + ", not " + currency + ".",
                currency.getCurrencyCode()));
    }

    public static Refusal clientNotFound(int index, ClientId client) {
        return new Refusal(index, Reason.CLIENT_NOT_FOUND, "There is no client " + client + ".", client.value());
    }

    public static Refusal tooManyDiscounts(int index, String detail) {
        return new Refusal(index, Reason.TOO_MANY_DISCOUNTS, detail, null);
    }
}
