package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.time.LocalDate;
import java.util.Optional;

/** A campaign is sold between two days. Those bound the day of the submission, not the days of the discount. */
final class TypeIsOnSale implements Rule {
    private static final String CODE = "NOT_ON_SALE";

    @Override
    public Optional<Violation> check(ItemContext context) {
        LocalDate today = context.order().submittedOn();
        return context.asNewGrant().flatMap(add -> context.listedType()).flatMap(type -> {
            if (type.soldFrom() != null && today.isBefore(type.soldFrom())) {
                return Optional.of(context.error(
                        CODE,
                        type.code() + " is sold from " + type.soldFrom() + " (UTC). Submit the order again then."));
            }
            if (type.soldUntil() != null && today.isAfter(type.soldUntil())) {
                return Optional.of(context.error(
                        CODE,
                        type.code() + " was sold until " + type.soldUntil()
                                + " (UTC). A type that is on sale would pass."));
            }
            return Optional.empty();
        });
    }
}
