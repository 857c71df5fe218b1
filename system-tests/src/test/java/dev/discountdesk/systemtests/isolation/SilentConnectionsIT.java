package dev.discountdesk.systemtests.isolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.cluster.Link;
import dev.discountdesk.systemtests.cluster.Node;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The open connections carry nothing any more and are never reset, while new ones work. */
@Tag("full")
class SilentConnectionsIT {
    private static final Duration RECOVERY = Duration.ofSeconds(30);
    private static final int POOL_SIZE = 12;

    private record Pool(String database, String table, String path) {}

    private static final List<Pool> POOLS = List.of(
            new Pool("clients", "client", Api.CLIENTS + "/nobody"),
            new Pool("billing", "bill_cycle", Api.CYCLES + "/" + UUID.randomUUID()),
            new Pool("orders", "discount_order", Api.ORDERS + "/" + UUID.randomUUID()));

    private final Cluster cluster = Cluster.shared();
    private final Api api = cluster.api();
    private final ObjectNode order =
            Orders.order(api.newClient(), Orders.percent("TV", "LOYALTY", "5", "1999-01-01", "1999-01-31"));

    @AfterEach
    void repair() {
        cluster.repair();
    }

    @Test
    void everyServiceReplacesAFullPoolOfSilentConnections() throws SQLException {
        for (Pool pool : POOLS) {
            try (LockedTables locked = new LockedTables(cluster, pool.database(), pool.table())) {
                await("a full pool").atMost(RECOVERY).until(() -> {
                    read(pool);
                    return locked.waitingConnections() >= POOL_SIZE;
                });
            }
        }

        cluster.linksToPostgres().forEach(Link::silenceOpenConnections);

        await("every service")
                .atMost(RECOVERY)
                .until(() -> POOLS.stream().map(this::read).toList().stream()
                        .flatMap(List::stream)
                        .allMatch(status -> status.join() == 404));
        assertThat(cluster.linksToPostgres()).allMatch(link -> link.droppedBytes() > 0);
        assertThat(api.decide(order).get("state").asText()).isEqualTo("VALIDATED");
    }

    @Test
    void callsBetweenServicesMoveToNewConnections() {
        List<Link> links = List.of(
                cluster.link(Stack.ORDER_SERVICE, Stack.VALIDATION_SERVICE),
                cluster.link(Stack.VALIDATION_SERVICE, Stack.CLIENT_SERVICE),
                cluster.link(Stack.VALIDATION_SERVICE, Stack.BILLING_SERVICE));
        await("previews").atMost(RECOVERY).until(this::previewsAreAnswered);

        links.forEach(Link::silenceOpenConnections);
        String orderId = api.submit(order);

        await("previews and the verdict")
                .atMost(RECOVERY)
                .until(() -> previewsAreAnswered()
                        && Api.isDecided(api.get(Api.ORDERS + "/" + orderId).json()));
        assertThat(links).anyMatch(link -> link.droppedBytes() > 0);
    }

    @Test
    void theLogSaysWhichCallGotNoAnswer() {
        // Only the first failure is logged at once, so none may be left over from another test.
        await("previews").atMost(RECOVERY).until(this::previewsAreAnswered);
        Node validator = cluster.replicas(Stack.VALIDATION_SERVICE).get(0);
        int earlier = validator.log().length();
        cluster.link(Stack.VALIDATION_SERVICE, Stack.BILLING_SERVICE).dropReplies();

        String orderId = api.submit(order);

        await("the warning")
                .atMost(RECOVERY)
                .untilAsserted(() -> assertThat(validator.log().substring(earlier))
                        .containsPattern("Cannot decide orders yet.*timeout.*/internal/calendar"));
        cluster.repair();
        assertThat(api.awaitVerdict(orderId).get("state").asText()).isEqualTo("VALIDATED");
    }

    private boolean previewsAreAnswered() {
        return Stream.generate(() ->
                        status(api.request("POST", Api.ORDERS + "/preview").json(order)))
                .limit(4)
                .toList()
                .stream()
                .allMatch(status -> status.join() == 200);
    }

    /** Enough requests to take every connection of the pool. */
    private List<CompletableFuture<Integer>> read(Pool pool) {
        return Stream.generate(() -> status(api.request("GET", pool.path())))
                .limit(POOL_SIZE)
                .toList();
    }

    private static CompletableFuture<Integer> status(Request request) {
        return request.timeout(Duration.ofSeconds(2))
                .sendAsync()
                .thenApply(Response::status)
                .exceptionally(noAnswer -> 0);
    }
}
