package dev.discountdesk.billing.charges.domain;

/** What lines can be summed by. Rows are sorted by their keys in this order. */
public enum TotalKey {
    CLIENT_ID("clientId"),
    MONTH("month"),
    GROUP("group"),
    CYCLE_ID("cycleId"),
    SERVICE("service"),
    KIND("kind"),
    TYPE("type"),
    DISCOUNT_ID("discountId");

    private final String field;

    TotalKey(String field) {
        this.field = field;
    }

    /** Its name in requests and answers. */
    public String field() {
        return field;
    }

    /** Whether it belongs to a line's parts, so that only those can be summed. */
    public boolean isOfParts() {
        return this == TYPE || this == DISCOUNT_ID;
    }
}
