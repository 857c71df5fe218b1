package dev.discountdesk.platform.erasure;

import dev.discountdesk.contracts.internal.ErasureProgress;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.storage.Database;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Keeps this service and client-service agreed on who is erased. That makes up for a lost event, a lost report, and a
 * restore of either database.
 */
@Singleton
@IfBuildProperty(name = ErasureFollower.CHANNEL_SETTING, stringValue = ErasureFollower.KAFKA)
public class ErasureComparison {
    private static final Logger LOG = Logger.getLogger(ErasureComparison.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final Database database;
    private final String service;
    private final Optional<ErasureRoutes> clientService;

    /** The address is optional, and no part of the startup check, so that orders are taken while client-service is away. */
    ErasureComparison(
            Database database,
            @ConfigProperty(name = "quarkus.application.name") String service,
            @ConfigProperty(name = "discount-desk.client-service.url") Optional<URI> address) {
        this.database = database;
        this.service = service;
        clientService = address.map(
                url -> QuarkusRestClientBuilder.newBuilder().baseUri(url).build(ErasureRoutes.class));
        if (address.isEmpty()) {
            LOG.warn("Set DISCOUNT_DESK_CLIENT_SERVICE_URL. Without it, this service cannot report an erasure as done,"
                    + " or apply one again after a restore.");
        }
    }

    public Uni<Void> compare() {
        if (clientService.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return call(routes -> routes.compare(new ErasureProgress.Report(service, List.of())))
                .call(theirs -> catchUpOn(theirs.unreported()))
                .chain(theirs -> database.read(ErasedClientTable::digest)
                        .chain(own -> own == theirs.digest() ? Uni.createFrom().voidItem() : exchangeAllIds()));
    }

    Uni<Void> report(List<ClientId> scrubbed) {
        return scrubbed.isEmpty() || clientService.isEmpty()
                ? Uni.createFrom().voidItem()
                : call(routes -> routes.report(new ErasureProgress.Report(service, scrubbed)));
    }

    private Uni<Void> catchUpOn(List<ClientId> unreported) {
        return unreported.isEmpty()
                ? Uni.createFrom().voidItem()
                : add(unreported)
                        .chain(() -> database.read(() -> ErasedClientTable.scrubbedAmong(unreported)))
                        .chain(this::report);
    }

    /** client-service erases any reported client that it does not know as erased. */
    private Uni<Void> exchangeAllIds() {
        return IdPages.forEach(after -> call(routes -> routes.erasedAfter(after.isEmpty() ? null : after)), this::add)
                .chain(() -> IdPages.forEach(
                        after -> database.read(() -> ErasedClientTable.scrubbedAfter(after)), this::report));
    }

    private Uni<Integer> add(List<ClientId> ids) {
        return database.transaction(() -> ErasedClientTable.add(ids));
    }

    private <T> Uni<T> call(Function<ErasureRoutes, Uni<T>> route) {
        return route.apply(clientService.orElseThrow())
                .ifNoItem()
                .after(TIMEOUT)
                .fail();
    }
}
