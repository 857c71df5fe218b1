package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.DiscountOrder;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Narrows a list of orders. What is absent does not narrow it. */
public record OrderFilter(
        @Nullable ClientId clientId,
        DiscountOrder.@Nullable State state,
        @Nullable String reference,
        @Nullable UUID importId) {}
