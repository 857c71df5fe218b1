package dev.discountdesk.platform.async;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Requests, sessions and traces all travel with the Vert.x context. Copying thread contexts around every step of every
 * {@code Uni}, as Quarkus has Mutiny do, would only cost time.
 */
@Singleton
class NoContextCopying {
    void apply(@Observes @Priority(1) StartupEvent start) {
        Infrastructure.clearInterceptors();
    }
}
