package dev.discountdesk.platform.startup;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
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
            // Closing waits for the answer, so the result is there by the time that it is read.
            try (Admin admin = Admin.create(settings)) {
                return Uni.createFrom()
                        .completionStage(admin.describeCluster().clusterId().toCompletionStage());
            }
        });
    }
}
