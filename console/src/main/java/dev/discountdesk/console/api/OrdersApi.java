package dev.discountdesk.console.api;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.discountdesk.console.security.User;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

@Singleton
public class OrdersApi {

    private static final Address ORDERS = Address.of("/discount-orders");

    public record Filter(
            @Nullable String clientId,
            @Nullable String state,
            @Nullable String reference,
            @Nullable String importId) {

        public static Filter ofClient(String clientId) {
            return new Filter(clientId, null, null, null);
        }

        public Address addTo(Address address) {
            return address.with("clientId", clientId)
                    .with("state", state)
                    .with("reference", reference)
                    .with("importId", importId);
        }

        public boolean narrows() {
            return !addTo(ORDERS).equals(ORDERS);
        }
    }

    public record Preview(boolean valid, List<Violation> violations) {}

    private final Connection api;

    OrdersApi(@ConfigProperty(name = "discount-desk.order-service.url") URI url, User user) {
        this.api = new Connection("order service", url, user);
    }

    public Page<Order> latest(Filter filter, @Nullable String after, int limit) {
        return api.read(
                api.get(filter.addTo(ORDERS).with("after", after).with("limit", limit)), new TypeReference<>() {});
    }

    public Tagged<Order> get(String id) {
        return api.readTagged(api.get(ORDERS.then(id)), new TypeReference<>() {});
    }

    public List<Order.Event> history(String id) {
        Address history = ORDERS.then(id).then("history");
        return Page.readAll(
                after -> api.read(api.get(history.with("after", after)), new TypeReference<Page<Order.Event>>() {}));
    }

    public Preview preview(OrderRequest order) {
        return api.read(api.json("POST", ORDERS.then("preview"), order), new TypeReference<>() {});
    }

    public Order create(OrderRequest order, boolean submit, String idempotencyKey) {
        HttpRequest.Builder request = api.json("POST", ORDERS.with("submit", submit), order);
        return api.read(Connection.withHeader(request, "Idempotency-Key", idempotencyKey), new TypeReference<>() {});
    }

    public void edit(String id, String etag, OrderRequest order) {
        api.run(Connection.withHeader(api.json("PUT", ORDERS.then(id), order), "If-Match", etag));
    }

    public void submit(String id) {
        api.run(api.get(ORDERS.then(id).then("submit")).POST(BodyPublishers.noBody()));
    }

    public void discard(String id) {
        api.run(api.get(ORDERS.then(id)).DELETE());
    }
}
