package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.DiscountType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How many clients hold a place in each campaign that has a {@code maxClients}, as the orders judged so far have left it.
 * A client holds one for as long as it has any discount of the type.
 */
public final class Places {
    public static final String SOLD_OUT = "SOLD_OUT";

    private final Policy policy;
    private final Map<DiscountType, Integer> taken = new HashMap<>();

    /** Of two counts for one type, the later holds. */
    Places(Policy policy, List<Snapshot.PlacesTaken> read) {
        this.policy = policy;
        read.forEach(places -> taken.put(places.type(), places.clients()));
    }

    List<Snapshot.PlacesTaken> taken() {
        return taken.entrySet().stream()
                .map(each -> new Snapshot.PlacesTaken(each.getKey(), each.getValue()))
                .toList();
    }

    /** Those of the order's types whose places are all held by other clients. */
    Set<DiscountType> soldOut(Submission order, ClientState client) {
        Set<DiscountType> soldOut = new HashSet<>();
        for (DiscountType type : policy.cappedTypesIn(order.items())) {
            int others = taken.getOrDefault(type, 0) - (client.hasAny(type) ? 1 : 0);
            if (others >= policy.maxClientsOf(type).orElseThrow()) {
                soldOut.add(type);
            }
        }
        return soldOut;
    }

    /** Applies a valid order to the client's discounts, and counts the places that it takes and frees. */
    List<DiscountChange> apply(Submission order, ClientState client) {
        Set<DiscountType> capped = policy.cappedTypesIn(order.items());
        capped.stream().filter(client::hasAny).forEach(type -> taken.merge(type, -1, Integer::sum));
        List<DiscountChange> changes = client.discounts().apply(order);
        capped.stream().filter(client::hasAny).forEach(type -> taken.merge(type, 1, Integer::sum));
        return changes;
    }
}
