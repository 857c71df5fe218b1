package dev.discountdesk.contracts.policy;

import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Months;
import org.jspecify.annotations.Nullable;

/** The usual terms of a type. They fill in forms, and no rule reads them. */
public record Offer(@Nullable DiscountValue value, @Nullable Months months) {}
