package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import java.util.List;
import java.util.Set;

/** Divides orders by client. A client's orders stay together, since each is judged after those before it. */
public final class ClientSplit {
    private ClientSplit() {}

    public static List<Submission> firstHalf(List<Submission> orders) {
        List<ClientId> all =
                orders.stream().map(Submission::clientId).distinct().toList();
        Set<ClientId> half = Set.copyOf(all.subList(0, all.size() / 2));
        return orders.stream().filter(order -> half.contains(order.clientId())).toList();
    }
}
