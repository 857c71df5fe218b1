package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** A credit has one day and may have paid a bill, so it has no days that are left to move. */
final class CreditIsNotMoved implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return Optional.ofNullable(context.found())
                .filter(found -> context.isMove() && found.value().isOneOff())
                .map(credit -> context.error(
                        "NOT_MOVABLE",
                        "The discount " + credit.track() + " on "
                                + credit.period().from()
                                + " is a credit, which cannot be moved. An END and an ADD would replace it."));
    }
}
