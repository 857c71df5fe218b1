package dev.discountdesk.console.security;

import static java.util.Objects.requireNonNull;

import io.quarkus.oidc.runtime.TenantConfigBean;
import io.quarkus.oidc.runtime.TenantConfigContext;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.health.Startup;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stops a bad rollout: the startup probe fails until this replica has reached the issuer and the API once. */
@Startup
@Singleton
class DependenciesReached implements AsyncHealthCheck {
    private static final Logger LOG = Logger.getLogger(DependenciesReached.class);
    private static final String ISSUER = "the issuer";

    /** Less than the probe's own timeout. */
    private static final Duration TIMEOUT = Duration.ofMillis(1500);

    private final Map<String, Supplier<Uni<Boolean>>> attempts;
    private final Set<String> unreached = new ConcurrentSkipListSet<>();
    private final Set<String> logged = new ConcurrentSkipListSet<>();
    private final WebClient http;

    /** {@link TenantConfigBean} is internal to Quarkus, which has no public way to load the keys before a request. */
    DependenciesReached(
            Vertx vertx,
            TenantConfigBean tenants,
            @ConfigProperty(name = LoginSettings.IS_ON) boolean loginOn,
            @ConfigProperty(name = "discount-desk.client-service.url") String clients,
            @ConfigProperty(name = "discount-desk.billing-service.url") String billing,
            @ConfigProperty(name = "discount-desk.order-service.url") String orders) {
        http = WebClient.create(vertx);
        attempts = Map.of(
                ISSUER,
                () -> tenants.getDefaultTenant().initialize().map(TenantConfigContext::ready),
                "client-service",
                () -> serves(clients, "/api/v1/clients"),
                "billing-service",
                () -> serves(billing, "/api/v1/bill-cycles"),
                "discount-order-service",
                () -> serves(orders, "/api/v1/discount-orders"));
        // Without login this is the local stack, which has no rollouts.
        if (loginOn) {
            unreached.addAll(attempts.keySet());
        }
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        return Uni.join()
                .all(attempts.entrySet().stream()
                        .map(attempt -> tryUnlessReached(attempt.getKey(), attempt.getValue()))
                        .toList())
                .andFailFast()
                .map(tried -> response(String.join(", ", unreached)));
    }

    /** Without the issuer's keys a replica can serve nobody. Once it has them, it stays ready. */
    @Produces
    @Readiness
    @Singleton
    AsyncHealthCheck hasKeys() {
        return () -> tryUnlessReached(ISSUER, requireNonNull(attempts.get(ISSUER)))
                .map(tried -> HealthCheckResponse.named("Keys of the issuer")
                        .status(!unreached.contains(ISSUER))
                        .build());
    }

    private Uni<Void> tryUnlessReached(String name, Supplier<Uni<Boolean>> attempt) {
        if (!unreached.contains(name)) {
            return Uni.createFrom().voidItem();
        }
        return Uni.createFrom()
                // A slow attempt goes on after the probe has its answer, or a distant issuer would never be reached.
                .completionStage(
                        () -> attempt.get().subscribeAsCompletionStage().copy())
                .ifNoItem()
                .after(TIMEOUT)
                .fail()
                .onItemOrFailure()
                .transform((isReached, failure) -> {
                    if (failure == null && isReached) {
                        unreached.remove(name);
                    } else if (logged.add(name)) {
                        LOG.warnf("Not started until %s is reached: %s", name, describe(failure));
                    }
                    return name;
                })
                .replaceWithVoid();
    }

    private static String describe(@Nullable Throwable failure) {
        if (failure == null) {
            return "Something else answers at its address.";
        }
        return failure.getCause() == null ? failure.toString() : describe(failure.getCause());
    }

    /** The console has no token of its own, so a demand for one is the answer that it expects. */
    private Uni<Boolean> serves(String service, String list) {
        return http.getAbs(service.replaceFirst("/$", "") + list + "?limit=1")
                .timeout(TIMEOUT.toMillis())
                .send()
                .map(answer -> answer.statusCode() == 401 || answer.statusCode() == 200);
    }

    private static HealthCheckResponse response(String unreached) {
        var response = HealthCheckResponse.named("Dependencies reached").status(unreached.isEmpty());
        return (unreached.isEmpty() ? response : response.withData("unreached", unreached)).build();
    }
}
