package dev.discountdesk.contracts.value;

/** One discount type on one service. A client's discounts on a track never share a day. */
public record Track(ServiceCode service, DiscountType type) {
    @Override
    public String toString() {
        return type + " on " + service;
    }
}
