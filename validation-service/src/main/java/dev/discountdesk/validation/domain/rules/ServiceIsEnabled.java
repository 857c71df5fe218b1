package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.Review;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** A disabled service takes no new discount, though its old ones can still be ended. */
final class ServiceIsEnabled implements Rule {
    @Override
    public Optional<Violation> check(Review review) {
        return review.asAdd()
                .flatMap(add -> review.client())
                .filter(client -> client.disabledServices().contains(review.service()))
                .map(client -> review.error(
                        "SERVICE_DISABLED",
                        "The service " + review.service() + " of " + client.id() + " is disabled."));
    }
}
