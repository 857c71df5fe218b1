package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Rule;
import java.util.Optional;

/** A type that is given once per client. One order may still grant it several times, as on two services. */
final class TypeIsNewToClient implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        return context.asNewGrant()
                .filter(add -> context.order().policy().isOncePerClient(context.type()))
                .map(add -> context.state())
                .filter(client -> client.hasAny(context.type()) || isMovedInThisOrder(context))
                .map(
                        client -> context.error(
                                "ALREADY_GRANTED",
                                context.type() + " is given once per client, and "
                                        + client.facts().id()
                                        + " has or had it. A MOVE would take what is left of it to another service or later days."));
    }

    /** A discount that is moved whole has been ended at this point, but the client keeps it. */
    private static boolean isMovedInThisOrder(ItemContext context) {
        return context.order().additions().stream()
                .anyMatch(other ->
                        other.movedFrom() != null && other.add().track().type().equals(context.type()));
    }
}
