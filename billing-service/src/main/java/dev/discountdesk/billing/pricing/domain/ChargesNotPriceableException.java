package dev.discountdesk.billing.pricing.domain;

import java.util.Comparator;
import java.util.List;

/** A call prices all its charges or none. This names the ones that stand in the way. */
public final class ChargesNotPriceableException extends RuntimeException {
    private final transient List<Refusal> refusals;

    public ChargesNotPriceableException(List<Refusal> refusals) {
        super(refusals.size() + " charges cannot be priced", null, false, false);
        this.refusals = refusals.stream()
                .sorted(Comparator.comparingInt(Refusal::index))
                .toList();
    }

    public ChargesNotPriceableException(Refusal only) {
        this(List.of(only));
    }

    /** In the order of the charges. */
    public List<Refusal> refusals() {
        return refusals;
    }
}
