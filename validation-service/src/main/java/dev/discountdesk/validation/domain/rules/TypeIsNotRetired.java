package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** A retired type takes no new discount, though its old ones stand and can be ended or moved. */
final class TypeIsNotRetired implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.asNewGrant()
                .flatMap(add -> context.listedType())
                .filter(type -> Boolean.TRUE.equals(type.retired()))
                .map(type -> context.error(
                        "TYPE_RETIRED", type.code() + " is retired. A type that the policy still offers would pass."));
    }
}
