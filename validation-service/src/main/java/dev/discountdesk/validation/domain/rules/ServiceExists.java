package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

final class ServiceExists implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.client()
                .filter(client -> context.lacksService())
                .map(client ->
                        context.error("SERVICE_NOT_FOUND", client.id() + " has no service " + context.service() + "."));
    }
}
