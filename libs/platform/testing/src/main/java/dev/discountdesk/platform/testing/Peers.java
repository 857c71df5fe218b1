package dev.discountdesk.platform.testing;

import dev.discountdesk.testing.Issuer;
import dev.discountdesk.testing.StubService;
import dev.discountdesk.testing.Unchecked;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a service calls: an issuer, so login is on; one stub for the other services; and a Kafka that never answers. */
@SuppressWarnings("NullAway.Init") // Quarkus calls start first.
public class Peers implements QuarkusTestResourceLifecycleManager {
    private static final String CLIENT_ID = "service-under-test";

    private Issuer issuer;
    private StubService services;
    private ServerSocket kafka;

    @Override
    public Map<String, String> start() {
        issuer = Unchecked.get(Issuer::new);
        services = new StubService();
        kafka = Unchecked.get(() -> new ServerSocket(0, 50, InetAddress.getLoopbackAddress()));
        Map<String, String> settings = new HashMap<>(Map.of(
                "discount-desk.oidc.issuer",
                issuer.url(),
                "discount-desk.oidc.secret",
                issuer.register(CLIENT_ID),
                "quarkus.oidc-client.client-id",
                CLIENT_ID,
                "kafka.bootstrap.servers",
                "127.0.0.1:" + kafka.getLocalPort(),
                // The relay keeps a transaction open for this long, and an erasure waits for open ones.
                "kafka.max.block.ms",
                "100",
                // A shutdown waits for these two.
                "kafka.request.timeout.ms",
                "500",
                "quarkus.shutdown.delay",
                "0s"));
        for (String service : List.of("client", "billing", "order", "validation")) {
            settings.put("discount-desk." + service + "-service.url", services.url());
        }
        return settings;
    }

    @Override
    public void inject(TestInjector test) {
        test.injectIntoFields(issuer, new TestInjector.MatchesType(Issuer.class));
        test.injectIntoFields(services, new TestInjector.MatchesType(StubService.class));
    }

    @Override
    public void stop() {
        issuer.stop();
        services.close();
        Unchecked.run(kafka::close);
    }
}
