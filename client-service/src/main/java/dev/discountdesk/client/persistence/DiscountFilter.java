package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a list of discounts. What is absent does not narrow it.
 *
 * @param service a discount on every service meets any
 * @param endsFrom with {@code endsTo}, where the last day lies; a discount without one meets neither
 */
public record DiscountFilter(
        @Nullable ClientId clientId,
        @Nullable ServiceCode service,
        @Nullable DiscountType type,
        @Nullable Period touching,
        @Nullable LocalDate endsFrom,
        @Nullable LocalDate endsTo,
        @Nullable Boolean openEnded,
        @Nullable UUID orderId) {

    public DiscountFilter(
            @Nullable ClientId clientId,
            @Nullable ServiceCode service,
            @Nullable DiscountType type,
            @Nullable Period touching) {
        this(clientId, service, type, touching, null, null, null, null);
    }
}
