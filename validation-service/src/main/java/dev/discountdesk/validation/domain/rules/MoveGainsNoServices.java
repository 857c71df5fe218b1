package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** A MOVE goes to every service only to take back days that were granted there, as a reversal does. */
final class MoveGainsNoServices implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return Optional.ofNullable(context.found())
                .filter(found ->
                        context.service().isEvery() && !found.grantedOn().isEvery())
                .map(
                        found -> context.error(
                                "NOT_MOVABLE",
                                "The discount " + found.track()
                                        + " was granted on one service, and cannot move to all. An END and an ADD would replace it."));
    }
}
