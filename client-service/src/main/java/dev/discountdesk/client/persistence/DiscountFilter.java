package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import org.jspecify.annotations.Nullable;

/** Narrows a list of discounts. What is absent does not narrow it. */
public record DiscountFilter(
        @Nullable ClientId clientId,
        @Nullable ServiceCode service,
        @Nullable DiscountType type,
        @Nullable Period touching) {}
