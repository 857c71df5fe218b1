package dev.discountdesk.localstack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Quarkus applications of the product. */
public enum Service {
    CLIENT("client-service", "clients", "DISCOUNT_DESK_CLIENT_SERVICE_URL"),
    BILLING("billing-service", "billing", "DISCOUNT_DESK_BILLING_SERVICE_URL"),
    ORDER("discount-order-service", "orders", "DISCOUNT_DESK_ORDER_SERVICE_URL"),
    VALIDATION("validation-service", null, "DISCOUNT_DESK_VALIDATION_SERVICE_URL"),
    NOTIFICATION("notification-service", "notifications", null),
    CONSOLE("console", null, null);

    private final String id;
    private final @Nullable String database;
    private final @Nullable String urlVariable;

    Service(String id, @Nullable String database, @Nullable String urlVariable) {
        this.id = id;
        this.database = database;
        this.urlVariable = urlVariable;
    }

    static List<String> databases(Settings settings) {
        return Stream.of(values())
                .filter(settings::runs)
                .flatMap(service -> service.database().stream())
                .toList();
    }

    public String id() {
        return id;
    }

    /** The variable that gives this application's client a secret of its own, as it does in the shipped realm. */
    String secretVariable() {
        return id.toUpperCase(Locale.ROOT).replace('-', '_') + "_OIDC_SECRET";
    }

    Optional<String> database() {
        return Optional.ofNullable(database);
    }

    /** The variable that tells other services where this one is, if any of them calls it. */
    Optional<String> urlVariable() {
        return Optional.ofNullable(urlVariable);
    }

    /** Its jar in a release archive or in a checkout. The start script says where that is. */
    Optional<Path> jar() {
        return jarIn(Path.of(System.getProperty("discountdesk.home", ".")).toAbsolutePath());
    }

    Optional<Path> jarIn(Path home) {
        return Stream.of("lib/" + id, id + "/target/quarkus-app", "apps/" + id + "/target/quarkus-app")
                .map(folder -> home.resolve(folder).resolve("quarkus-run.jar"))
                .filter(Files::exists)
                .findFirst();
    }
}
