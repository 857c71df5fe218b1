package dev.discountdesk.contracts.value;

/** How much a discount takes off. */
public sealed interface DiscountValue permits Percent, FixedAmount {}
