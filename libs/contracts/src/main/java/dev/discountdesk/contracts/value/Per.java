package dev.discountdesk.contracts.value;

/** What a {@link FixedAmount} is for. */
public enum Per {
    /** A whole bill cycle, prorated by the days that the discount is active. */
    CYCLE,
    /** A calendar month, prorated likewise. */
    MONTH,
    /** A one-off credit, on the discount's only day. */
    ONCE
}
