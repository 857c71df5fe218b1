package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Places;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** The only rule that depends on other clients. client-service counts again as it stores the verdict. */
final class CampaignHasAPlace implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.asNewGrant()
                .filter(add -> context.order().soldOut().contains(context.type()))
                .flatMap(add -> context.order().policy().maxClientsOf(context.type()))
                .map(
                        most -> context.error(
                                Places.SOLD_OUT,
                                context.type() + " is for " + most + (most == 1 ? " client" : " clients")
                                        + " at most, and no place is left. Another type would pass, or this one once a place is free."));
    }
}
