package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.Review;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

final class ServiceExists implements Rule {
    @Override
    public Optional<Violation> check(Review review) {
        return review.client()
                .filter(client -> !client.has(review.service()))
                .map(client ->
                        review.error("SERVICE_NOT_FOUND", client.id() + " has no service " + review.service() + "."));
    }
}
