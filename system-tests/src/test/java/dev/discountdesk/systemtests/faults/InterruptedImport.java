package dev.discountdesk.systemtests.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.cluster.Link;
import dev.discountdesk.systemtests.support.Queries;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Unchecked;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An import whose service is killed twice: while it stores the file, and when half of its orders are on their way. */
final class InterruptedImport {
    private static final int ORDERS = 100;
    private static final int ITEMS_PER_ORDER = 46;
    private static final List<String> ORDER_SERVICE = List.of(Stack.ORDER_SERVICE);
    private static final Duration DEADLINE = Duration.ofMinutes(2);
    private static final String STORING =
            "select count(*) from pg_locks where relation = 'order_import'::regclass and mode = 'RowExclusiveLock'";
    private static final String UNSENT_BATCHES = "select count(*) from import_batch where not is_released";
    private static final String SENT_ORDERS = "select count(*) from pending_submission where import_id is not null";

    private final Cluster cluster;
    private final Caller caller;
    private final String client;

    InterruptedImport(Cluster cluster, Load load) {
        this.cluster = cluster;
        caller = load.caller();
        client = load.newClient();
    }

    void run() {
        Unchecked.run(this::crashWhileStoring);
        assertThat(orders()).as("a file is stored whole or not at all").isEmpty();

        String progress = Api.ORDERS + "/imports/" + crashWhileFeeding();
        await("the import's last verdict")
                .atMost(DEADLINE)
                .pollInterval(Duration.ofMillis(500))
                .until(
                        () -> caller.insist(cluster.api().request("GET", progress))
                                .at("/pending"),
                        "0"::equals);

        assertThat(caller.insist(upload()).at("/validated")).isEqualTo(Integer.toString(ORDERS));
        assertThat(orders())
                .hasSize(ORDERS)
                .allMatch(order -> order.get("items").size() == ITEMS_PER_ORDER);
    }

    /** The lock holds the import's transaction open until the kill. */
    private void crashWhileStoring() throws Exception {
        try (Connection connection = cluster.database("orders");
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("lock table import_batch in share mode");
            upload().sendAsync();
            await().atMost(DEADLINE).until(() -> Queries.number(cluster, "orders", STORING) > 0);
            cluster.kill(ORDER_SERVICE);
        }
        cluster.start(ORDER_SERVICE);
    }

    /** While nothing is decided, the part of the file that exceeds the feeder's window stays behind. */
    private String crashWhileFeeding() {
        Link deciding = cluster.link(Stack.VALIDATION_SERVICE, Stack.CLIENT_SERVICE);
        deciding.drop();
        String id = caller.insist(upload()).at("/id");
        await().atMost(DEADLINE).until(() -> Queries.number(cluster, "orders", SENT_ORDERS) > 0);
        cluster.kill(ORDER_SERVICE);
        assertThat(Queries.number(cluster, "orders", UNSENT_BATCHES)).isPositive();
        deciding.repair();
        cluster.start(ORDER_SERVICE);
        return id;
    }

    private List<JsonNode> orders() {
        return cluster.api().all(Api.ORDERS + "?clientId=" + client);
    }

    private Request upload() {
        String file = IntStream.range(0, ORDERS * ITEMS_PER_ORDER)
                .mapToObj(row -> "%1$s,TV,T%2$d,5,1999-01-01,1999-01-31,%1$s-%3$d\n"
                        .formatted(client, row, row / ITEMS_PER_ORDER))
                .collect(Collectors.joining("", "client,service,type,percent,from,to,reference\n", ""));
        return cluster.api()
                .request("POST", Api.ORDERS + "/import")
                .header("Idempotency-Key", client)
                .bytes("text/csv", file.getBytes(UTF_8));
    }
}
