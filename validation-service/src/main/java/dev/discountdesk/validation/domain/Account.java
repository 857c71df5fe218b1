package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.internal.ClientFacts;

/** A client as the orders judged so far have left it. */
public record Account(ClientFacts facts, DiscountBook discounts) {
    static Account of(ClientFacts facts) {
        return new Account(facts, new DiscountBook(facts.discounts()));
    }
}
