package dev.discountdesk.contracts.value;

/**
 * What a discount gives, apart from where and when. Orders, books and reversals pass it on whole, so they keep a field
 * that is added here.
 */
public record Terms(DiscountValue value) {}
