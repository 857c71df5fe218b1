package dev.discountdesk.console.orders;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.api.Unit;
import org.jspecify.annotations.Nullable;

/** A discount type that a form offers. If it has a usual offer, picking it fills in these fields. */
public record TypeChoice(String code, String name, String value, String unit, String currency, String months) {

    public static TypeChoice offering(String code, String name, Policy.@Nullable Offer offer) {
        if (offer == null) {
            return new TypeChoice(code, name, "", "", "", "");
        }
        String value = blankIfAbsent(offer.amount() == null ? offer.percent() : offer.amount());
        return new TypeChoice(
                code,
                name,
                value,
                Unit.of(offer).formValue(),
                blankIfAbsent(offer.currency()),
                blankIfAbsent(offer.months()));
    }
}
