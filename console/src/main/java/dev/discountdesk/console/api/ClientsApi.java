package dev.discountdesk.console.api;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.discountdesk.console.security.User;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.net.URI;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Clients and their discounts. */
@Singleton
public class ClientsApi {

    private static final Address CLIENTS = Address.of("/clients");
    private static final Address DISCOUNTS = Address.of("/discounts");
    private static final Comparator<Discount> BY_TRACK_AND_START = Comparator.comparing(Discount::service)
            .thenComparing(Discount::type)
            .thenComparing(Discount::from);

    public record Imported(int created, int updated) {}

    private final Connection api;

    ClientsApi(@ConfigProperty(name = "discount-desk.client-service.url") URI url, User user) {
        this.api = new Connection("client service", url, user);
    }

    public Page<Client> search(@Nullable String text, @Nullable String after, int limit) {
        return api.read(
                api.get(CLIENTS.with("q", text).with("after", after).with("limit", limit)), new TypeReference<>() {});
    }

    public Tagged<Client> get(String id) {
        return api.readTagged(api.get(CLIENTS.then(id)), new TypeReference<>() {});
    }

    public Optional<Client> find(String id) {
        try {
            return Optional.of(get(id).value());
        } catch (ApiException e) {
            // An id that is malformed names no client either.
            if (e.status() == 404 || e.status() == 400) {
                return Optional.empty();
            }
            throw e;
        }
    }

    public void create(String id, Client.Request client) {
        api.run(api.json("PUT", CLIENTS.then(id), client).header("If-None-Match", "*"));
    }

    public void update(String id, String etag, Client.Request client) {
        api.run(Connection.withHeader(api.json("PUT", CLIENTS.then(id), client), "If-Match", etag));
    }

    public Page<Discount> discountsOf(String clientId) {
        Page<Discount> page = discounts(DISCOUNTS.with("clientId", clientId));
        return new Page<>(page.items().stream().sorted(BY_TRACK_AND_START).toList(), page.next());
    }

    public Page<Discount> discountsActiveOn(LocalDate day) {
        return discounts(DISCOUNTS.with("activeOn", day));
    }

    public InputStream discountsCsv(String clientId) {
        return api.csv(DISCOUNTS.with("clientId", clientId));
    }

    public Imported importFile(Upload file) {
        return api.read(api.upload(CLIENTS.then("import"), file), new TypeReference<>() {});
    }

    private Page<Discount> discounts(Address filtered) {
        return api.read(api.get(filtered.with("limit", Page.LARGEST)), new TypeReference<>() {});
    }
}
