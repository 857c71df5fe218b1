package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;

/** A client as the orders judged so far have left it. */
public record ClientState(ClientFacts facts, DiscountBook discounts) {
    static ClientState of(ClientFacts facts) {
        return new ClientState(facts, new DiscountBook(facts.discounts()));
    }

    /** On any service and at any time. If there were too many to read, no order can have ended them all. */
    public boolean hasAny(DiscountType type) {
        return discounts
                        .firstOverlapping(new Track(ServiceCode.EVERY, type), QueryPlanner.ALWAYS)
                        .isPresent()
                || !facts.knowsAll(ServiceCode.EVERY, type, QueryPlanner.ALWAYS);
    }
}
