package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** 100 percent is allowed, but it is also what a slip of the finger makes of 10. */
final class FreeOfChargeIsNoted implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.asAdd()
                .filter(add -> add.value() instanceof Percent percent
                        && percent.remainder().signum() == 0)
                .map(add -> context.warning(
                        "FREE_OF_CHARGE",
                        "100 percent makes " + Neighbours.words(context.service()) + " free of charge."));
    }
}
