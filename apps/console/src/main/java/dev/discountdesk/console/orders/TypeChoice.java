package dev.discountdesk.console.orders;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.api.Terms;
import org.jspecify.annotations.Nullable;

/** A discount type that a form offers. If it has a usual offer, picking it fills in these fields. */
public record TypeChoice(String code, String name, String value, String unit, String currency, String months) {

    public static TypeChoice offering(String code, String name, Policy.@Nullable Offer offer) {
        if (offer == null) {
            return new TypeChoice(code, name, "", "", "", "");
        }
        Terms terms = offer.terms();
        return new TypeChoice(
                code,
                name,
                blankIfAbsent(terms.figure()),
                terms.unit().formValue(),
                blankIfAbsent(terms.currency()),
                blankIfAbsent(offer.months()));
    }
}
