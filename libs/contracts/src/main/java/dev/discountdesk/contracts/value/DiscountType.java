package dev.discountdesk.contracts.value;

/** Names a kind of discount, such as {@code LOYALTY}. */
public record DiscountType(String value) {
    public DiscountType {
        value = Codes.canonical(value);
    }

    @Override
    public String toString() {
        return value;
    }
}
