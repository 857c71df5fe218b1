package dev.discountdesk.systemtests.isolation;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SlowCallersIT {
    private static final Duration DEADLINE = Duration.ofMinutes(1);
    private static final int MIB = 1 << 20;
    private static final int CONNECTIONS_FOR_SEARCHES = 4;

    private final Cluster cluster = Cluster.shared();
    private final Api api = cluster.api();
    private final List<Socket> callers = new ArrayList<>();

    @AfterEach
    void hangUp() {
        callers.forEach(caller -> Unchecked.run(caller::close));
    }

    @Test
    void ordinaryOrdersPassWhileUnfinishedBodiesFillTheBudgetAndAStalledBodyTimesOut() throws IOException {
        String client = api.newClient();
        Socket stalled = sendAllButTheLastByte(100);
        for (int caller = 0; caller < 20; caller++) {
            sendAllButTheLastByte(MIB);
        }
        await("a full budget")
                .atMost(DEADLINE)
                .until(() -> callers.stream().filter(SlowCallersIT::isAnswered).count() >= 4);
        assertThat(statusLine(callers.stream()
                        .skip(1)
                        .filter(SlowCallersIT::isAnswered)
                        .findFirst()
                        .orElseThrow()))
                .isEqualTo("HTTP/1.1 503");

        api.submit(Orders.order(client, Orders.percent("TV", "LOYALTY", "5", "1999-01-01", "1999-01-31")));

        assertThat(statusLine(stalled)).isEqualTo("HTTP/1.1 408");
    }

    @ParameterizedTest
    @CsvSource({
        "clients, client, /api/v1/clients?q=a",
        "clients, discount, /api/v1/discounts?type=LOYALTY",
        "orders, discount_order, /api/v1/discount-orders?state=INVALID"
    })
    void slowSearchesTakeAThirdOfTheConnectionsAndTheRestQueue(String database, String table, String path)
            throws SQLException {
        api.get(path).expect(200);
        List<CompletableFuture<Response>> searches;
        try (LockedTables locked = new LockedTables(cluster, database, table)) {
            searches = Stream.generate(() -> api.request("GET", path).sendAsync())
                    .limit(20)
                    .toList();

            await().atMost(DEADLINE)
                    .during(Duration.ofMillis(500))
                    .until(locked::waitingConnections, waiting -> waiting == CONNECTIONS_FOR_SEARCHES);
        }

        assertThat(searches)
                .filteredOn(search -> search.join().status() == 200)
                .hasSizeGreaterThan(CONNECTIONS_FOR_SEARCHES);
    }

    @Test
    void aLockTimeoutIsNotReportedAsAnOutage() throws SQLException {
        try (LockedTables locked = new LockedTables(cluster, "clients", "client")) {
            Response answer = api.get(Api.CLIENTS + "/nobody").expect(503);

            assertThat(answer.at("/detail")).startsWith("Another change to the same data is under way");
            assertThat(answer.header("Retry-After")).isNotNull();
            assertThat(locked.waitingConnections()).isZero();
        }
    }

    private Socket sendAllButTheLastByte(int length) throws IOException {
        URI service = URI.create(
                cluster.replicas(Stack.ORDER_SERVICE).get(0).process().url());
        Socket caller = new Socket(service.getHost(), service.getPort());
        callers.add(caller);
        caller.setSoTimeout((int) DEADLINE.toMillis());
        String head = "POST %s HTTP/1.1\r\nHost: %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n"
                .formatted(Api.ORDERS, service.getAuthority(), length);
        caller.getOutputStream().write((head + " ".repeat(length - 1)).getBytes(US_ASCII));
        return caller;
    }

    private static boolean isAnswered(Socket caller) {
        return Unchecked.get(() -> caller.getInputStream().available() > 0);
    }

    private static String statusLine(Socket caller) throws IOException {
        return new String(caller.getInputStream().readNBytes("HTTP/1.1 200".length()), US_ASCII);
    }
}
