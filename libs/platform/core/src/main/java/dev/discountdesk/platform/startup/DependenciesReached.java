package dev.discountdesk.platform.startup;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.platform.login.LoginSettings;
import io.quarkus.arc.All;
import io.quarkus.oidc.client.OidcClientException;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.subscription.Cancellable;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Startup;
import org.jboss.logging.Logger;

/** The check behind {@code /q/health/started}. It tries in the background, so the probe itself never waits. */
@Startup
@Singleton
public class DependenciesReached implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(DependenciesReached.class);
    private static final Duration ATTEMPT_TIMEOUT = Duration.ofSeconds(20);

    private final List<Dependency> dependencies;
    private final Set<String> unreached = new ConcurrentSkipListSet<>();
    private final List<Cancellable> attempts = new CopyOnWriteArrayList<>();

    /** Without login this is the local stack, which has no rollouts and starts its parts in order. */
    DependenciesReached(
            @All List<Dependency> own, Peers peers, @ConfigProperty(name = LoginSettings.IS_ON) boolean isLoginOn) {
        dependencies = isLoginOn ? Stream.concat(own.stream(), peers.all()).toList() : List.of();
        dependencies.forEach(dependency -> unreached.add(dependency.name()));
    }

    @Override
    public HealthCheckResponse call() {
        String names = String.join(", ", unreached);
        var response = HealthCheckResponse.named("Dependencies reached").status(names.isEmpty());
        return (names.isEmpty() ? response : response.withData("unreached", names)).build();
    }

    public boolean waitsForIssuer() {
        return unreached.contains(IssuerDependency.NAME);
    }

    void start(@Observes StartupEvent event) {
        dependencies.forEach(dependency -> attempts.add(tryUntilReached(dependency)));
    }

    void stop(@Observes ShutdownEvent event) {
        attempts.forEach(Cancellable::cancel);
    }

    private Cancellable tryUntilReached(Dependency dependency) {
        AtomicReference<String> lastCause = new AtomicReference<>("");
        return Uni.createFrom()
                .deferred(() -> dependency.attempt().get().replaceWithVoid())
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .ifNoItem()
                .after(ATTEMPT_TIMEOUT)
                .fail()
                .onFailure()
                .invoke(failure -> {
                    String cause = describe(failure);
                    // Entra ID puts a new trace id and time into every error.
                    String gist = cause.replaceAll("[0-9a-f]", "");
                    if (!lacksOnlyAToken(dependency, failure) && !gist.equals(lastCause.getAndSet(gist))) {
                        LOG.warnf("Not started until %s is reached: %s", dependency.name(), cause);
                    }
                })
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(250), Duration.ofSeconds(2))
                .indefinitely()
                .subscribe()
                .with(reached -> unreached.remove(dependency.name()));
    }

    /** A call to a peer needs a token, and the issuer's own line says why there is none. */
    private boolean lacksOnlyAToken(Dependency dependency, Throwable failure) {
        return failure instanceof OidcClientException
                && !dependency.name().equals(IssuerDependency.NAME)
                && waitsForIssuer();
    }

    /** The innermost cause says the most. */
    private static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null ? describe(cause) : requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
