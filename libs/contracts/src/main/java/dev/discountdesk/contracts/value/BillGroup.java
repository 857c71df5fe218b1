package dev.discountdesk.contracts.value;

/** Names the clients that share a billing calendar, such as {@code MONTHLY-15}. It needs no registration. */
public record BillGroup(String value) {
    public static final BillGroup DEFAULT = new BillGroup("DEFAULT");

    public BillGroup {
        value = Codes.canonical(value);
    }

    @Override
    public String toString() {
        return value;
    }
}
