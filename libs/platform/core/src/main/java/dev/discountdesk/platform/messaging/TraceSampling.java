package dev.discountdesk.platform.messaging;

import io.opentelemetry.sdk.trace.samplers.Sampler;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Records no span until an endpoint is set, since Quarkus would export to localhost:4317. Requests get their trace ids
 * all the same, for the logs and the events.
 */
@Singleton
class TraceSampling {
    @Produces
    @Singleton
    @Unremovable
    Sampler sampler(
            @ConfigProperty(name = "discount-desk.otlp-endpoint") Optional<String> endpoint,
            @ConfigProperty(name = "discount-desk.trace-ratio", defaultValue = "1") double ratio) {
        return endpoint.isEmpty() ? Sampler.alwaysOff() : Sampler.parentBased(Sampler.traceIdRatioBased(ratio));
    }
}
