package dev.discountdesk.systemtests.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Queries;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Order(Scenario.AFTER_THE_OTHERS)
@Tag("full")
class HangUpIT {
    private static final int CALLERS = 300;
    private static final int ITEMS = 10;
    private static final String OPEN_TRANSACTIONS =
            "select count(*) from pg_stat_activity where backend_type = 'client backend' and xact_start is not null and pid <> pg_backend_pid()";

    private final Stack stack = Stack.shared();

    @Test
    void callersThatHangUpLeaveNoHalfOrderAndNoOpenTransaction() throws IOException {
        try (Scenario scenario = new Scenario("callers hang up")) {
            // An earlier scenario that killed the database has left the same code in the log.
            long cutOffBefore = transactionsCutOff();
            String client = scenario.load().newClient();
            Random random = new Random(1);
            for (int caller = 0; caller < CALLERS; caller++) {
                hangUpOn(requestFor(client, caller), caller % 4 == 0, random);
            }
            scenario.awaitVerdictsFlowing();

            History history = scenario.verify();

            List<JsonNode> stored = history.orders().stream()
                    .filter(order -> order.get("clientId").asText().equals(client))
                    .toList();
            assertThat(stored).isNotEmpty().allSatisfy(order -> {
                assertThat(order.get("items")).hasSize(ITEMS);
                assertThat(stack.api().all(Api.ORDERS + "/" + order.get("id").asText() + "/history"))
                        .extracting(entry -> entry.get("event").asText())
                        .containsExactly("CREATED", "SUBMITTED", "VALIDATED");
            });
            assertThat(scenario.load().caller().failures())
                    .as("what the other callers met")
                    .isEmpty();
            await().until(() -> Queries.number(stack, "postgres", OPEN_TRANSACTIONS) == 0);
            assertThat(transactionsCutOff()).isEqualTo(cutOffBefore);
        }
    }

    private long transactionsCutOff() {
        String log = stack.log(Stack.ORDER_SERVICE);
        return log.lines().filter(line -> line.contains("HR000090")).count();
    }

    private static byte[] requestFor(String client, int caller) {
        JsonNode[] items = IntStream.range(0, ITEMS)
                .mapToObj(item -> Orders.percent("TV", "T" + caller + "-" + item, "5", "1999-01-01", "1999-01-31"))
                .toArray(JsonNode[]::new);
        String body = Orders.order(client, items)
                .put("reference", client + "-" + caller)
                .toString();
        return ("POST " + Api.ORDERS + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nPrefer: wait="
                        + caller % 3 + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                .getBytes(UTF_8);
    }

    /** The moment of the hang-up varies, so that some fall before, some inside and some after the transaction. */
    private void hangUpOn(byte[] request, boolean inMidBody, Random random) throws IOException {
        try (Socket socket = new Socket(stack.url().getHost(), stack.url().getPort())) {
            socket.getOutputStream()
                    .write(request, 0, inMidBody ? request.length - random.nextInt(1, 500) : request.length);
            LockSupport.parkNanos(random.nextLong(Duration.ofMillis(15).toNanos()));
            socket.setSoLinger(random.nextBoolean(), 0);
        }
    }
}
