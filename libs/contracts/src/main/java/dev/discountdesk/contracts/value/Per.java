package dev.discountdesk.contracts.value;

/** What a {@link FixedAmount} is for. */
public enum Per {
    /** A whole bill cycle, prorated by the days that the discount is active. */
    CYCLE,
    /** A calendar month, prorated likewise. */
    MONTH,
    /** A one-off credit, for the bill cycle that holds the discount's only day. */
    ONCE,
    /** A one-off credit that pays charges from the discount's only day on, until nothing is left of it. */
    UNTIL_USED;

    public boolean isCredit() {
        return this == ONCE || this == UNTIL_USED;
    }
}
