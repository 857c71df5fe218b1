package dev.discountdesk.localstack;

import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The checked flags of one run. */
public record Settings(
        int port,
        int kafkaPort,
        Path data,
        boolean demo,
        int replicas,
        @Nullable URI issuer,
        Notifications notifications) {

    boolean runs(Service service) {
        return service != Service.NOTIFICATION || notifications.areWanted();
    }

    public URI url() {
        return URI.create("http://" + Ports.address(port));
    }

    public String kafka() {
        return Ports.address(kafkaPort);
    }
}
