package dev.discountdesk.console.api;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.discountdesk.console.security.User;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

@Singleton
public class OrderImportsApi {

    private static final Address IMPORT = Address.of("/discount-orders/import");
    private static final Address IMPORTS = Address.of("/discount-orders/imports");

    public record Progress(String id, int orders, int pending, int validated, int invalid, int skipped) {

        public int decided() {
            return orders - pending;
        }
    }

    public record Preview(int orders, int validated, int invalid, List<Violation> violations) {

        /** As many as a page can show. */
        public List<Violation> firstViolations() {
            return violations.subList(0, Math.min(violations.size(), Page.LARGEST));
        }
    }

    private final Connection api;

    OrderImportsApi(@ConfigProperty(name = "discount-desk.order-service.url") URI url, User user) {
        this.api = new Connection("order service", url, user);
    }

    public Preview preview(Upload file, @Nullable String dateOrder) {
        return api.read(
                api.upload(IMPORT.with("preview", true).with("dateOrder", dateOrder), file), new TypeReference<>() {});
    }

    public Progress start(Upload file, @Nullable String dateOrder, String idempotencyKey) {
        HttpRequest.Builder request = api.upload(IMPORT.with("dateOrder", dateOrder), file);
        return api.read(Connection.withHeader(request, "Idempotency-Key", idempotencyKey), new TypeReference<>() {});
    }

    public Progress progress(String id) {
        return api.read(api.get(IMPORTS.then(id)), new TypeReference<>() {});
    }

    public InputStream resultCsv(String id) {
        return api.csv(IMPORTS.then(id).then("result"));
    }
}
