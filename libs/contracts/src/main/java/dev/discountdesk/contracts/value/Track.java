package dev.discountdesk.contracts.value;

/** One discount type on one service. A client's discounts on a track never share a day. */
public record Track(ServiceCode service, DiscountType type) {
    /** Whether discounts on the two may not share a day. */
    public boolean overlaps(Track other) {
        return type.equals(other.type) && service.overlaps(other.service);
    }

    @Override
    public String toString() {
        return type + " on " + service;
    }
}
