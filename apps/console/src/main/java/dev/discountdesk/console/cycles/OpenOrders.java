package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.ClientNames;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Finds the drafts, and the orders that await a verdict or an approval, which a new cycle would cause to be refused. */
@Singleton
class OpenOrders {

    static final int LATEST = 200;

    /** It is partial if there are older open orders than those that were looked at. */
    public record Found(List<Order> orders, ClientNames names, boolean partial) {

        static final Found NONE = new Found(List.of(), new ClientNames(Map.of()), false);
    }

    private final OrdersApi orders;
    private final ClientsApi clients;

    OpenOrders(@RestClient OrdersApi orders, @RestClient ClientsApi clients) {
        this.orders = orders;
        this.clients = clients;
    }

    Found reachingInto(CyclePeriod period, String group) {
        List<Page<Order>> pages = Stream.of(
                        Query.of("state", "DRAFT").with("withdrawn", false), Query.of("awaitingApproval", true))
                .map(filter -> orders.latest(filter, null, LATEST))
                .toList();
        List<Order> touching = pages.stream()
                .flatMap(page -> page.items().stream())
                .filter(order -> order.awaitingApproval() || order.state().equals("DRAFT"))
                .distinct()
                .filter(order -> order.items().stream().anyMatch(item -> item.couldChange(period.from(), period.to())))
                .toList();
        Map<String, String> members = clients.withIds(touching.stream().map(Order::clientId)).stream()
                .filter(client -> client.billGroup().equals(group))
                .collect(Collectors.toMap(Client::id, Client::name));
        return new Found(
                touching.stream()
                        .filter(order -> members.containsKey(order.clientId()))
                        .toList(),
                new ClientNames(members),
                pages.stream().anyMatch(page -> page.next() != null));
    }
}
