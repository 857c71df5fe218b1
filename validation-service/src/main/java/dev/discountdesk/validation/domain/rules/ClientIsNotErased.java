package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** An erased client gets no new days, though its discounts can still be ended. */
final class ClientIsNotErased implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.client()
                .filter(ClientFacts::wasErased)
                .filter(client -> context.asAdd().isPresent() || context.isMove())
                .map(client ->
                        context.error("CLIENT_ERASED", client.id() + " was erased. Its discounts can only be ended."));
    }
}
