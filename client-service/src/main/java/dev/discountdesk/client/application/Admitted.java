package dev.discountdesk.client.application;

import dev.discountdesk.client.domain.LockedClient;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.ClientId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Those of a batch's decisions whose client is still at the version that the validator read. */
final class Admitted {
    private static final Logger LOG = Logger.getLogger(Admitted.class);

    record Effect(List<Verdict> verdicts, List<DiscountChange> changes, Set<ClientId> refused) {}

    private final Map<ClientId, LockedClient> clients;
    private final List<Decisions.OfClient> current = new ArrayList<>();
    private final Set<ClientId> stale = new HashSet<>();

    Admitted(Decisions batch, List<LockedClient> locked) {
        clients = locked.stream().collect(Collectors.toMap(LockedClient::id, client -> client));
        for (Decisions.OfClient decisions : batch.clients()) {
            LockedClient client = clients.get(decisions.clientId());
            if (decisions.clientVersion() == (client == null ? ClientFacts.UNKNOWN_CLIENT : client.version())) {
                current.add(decisions);
            } else {
                stale.add(decisions.clientId());
            }
        }
    }

    Set<ClientId> stale() {
        return stale;
    }

    List<LockedClient> changedBy(Effect effect) {
        Set<ClientId> changed = effect.changes().stream()
                .map(change -> change.discount().clientId())
                .collect(Collectors.toSet());
        return clients.values().stream()
                .filter(client -> changed.contains(client.id()))
                .toList();
    }

    /** The discounts that the batch could touch, whichever of its clients are admitted. */
    static List<ClientQuery> discountsNeeded(Decisions batch) {
        return ClientQuery.covering(batch.clients().stream()
                .flatMap(decisions -> orders(decisions).stream())
                .toList());
    }

    Effect carryOut(Map<ClientId, List<Discount>> discounts) {
        Effect effect = new Effect(new ArrayList<>(), new ArrayList<>(), new HashSet<>());
        for (Decisions.OfClient decisions : current) {
            try {
                effect.changes().addAll(changes(decisions, discounts.getOrDefault(decisions.clientId(), List.of())));
                decisions.decisions().forEach(decision -> effect.verdicts().add(decision.verdict()));
            } catch (IllegalStateException refusal) {
                LOG.errorf("Client %s refused what was decided for it: %s", decisions.clientId(), refusal.getMessage());
                effect.refused().add(decisions.clientId());
            }
        }
        return effect;
    }

    private List<DiscountChange> changes(Decisions.OfClient decisions, List<Discount> discounts) {
        List<Submission> orders = orders(decisions);
        LockedClient client = clients.get(decisions.clientId());
        if (orders.isEmpty()) {
            return List.of();
        }
        if (client == null) {
            throw new IllegalStateException("It does not exist");
        }
        return client.carryOut(orders, new DiscountBook(discounts));
    }

    private static List<Submission> orders(Decisions.OfClient decisions) {
        return decisions.decisions().stream()
                .filter(decision -> !decision.effect().isEmpty())
                .map(Decisions.Decision::toCarryOut)
                .toList();
    }
}
