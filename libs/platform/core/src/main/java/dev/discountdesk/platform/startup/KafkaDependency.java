package dev.discountdesk.platform.startup;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;

/** Kafka is reached when a broker has accepted this replica's address, certificate authority and password. */
@Singleton
class KafkaDependency {
    private static final int TIMEOUT_MILLIS = 10_000;

    @Produces
    Dependency kafka(@Identifier("default-kafka-broker") Map<String, Object> broker) {
        Map<String, Object> settings = new HashMap<>(broker);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
        return new Dependency("Kafka", () -> {
            Admin admin = Admin.create(settings);
            // Closing fails the request. As a value, that failure is not logged after a cancellation.
            CompletionStage<Uni<String>> outcome = admin.describeCluster()
                    .clusterId()
                    .toCompletionStage()
                    .handle((id, failure) -> failure == null
                            ? Uni.createFrom().item(id)
                            : Uni.createFrom().<String>failure(failure));
            // A plain close would wait for a silent broker, and so hold up a shutdown.
            return Uni.createFrom()
                    .completionStage(outcome)
                    .chain(answer -> answer)
                    .eventually(() -> admin.close(Duration.ZERO));
        });
    }
}
