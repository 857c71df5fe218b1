package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CYCLES;
import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import java.net.URI;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A client that is locked, or has very many discounts, costs that client alone. */
@Tag("full")
class OneOddClientIT {
    private static final LocalDate START = LocalDate.of(9000, 1, 1);

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final String odd = api.newClient();

    /** The stack is shared, and discounts that no order granted would surprise other tests. */
    @AfterEach
    void removeItsDiscounts() throws SQLException {
        try (Connection clients = stack.database("clients");
                PreparedStatement remove =
                        clients.prepareStatement("delete from discount where client_id = ? and percent = 5")) {
            remove.setString(1, odd);
            remove.execute();
        }
    }

    @Test
    void aLockedClientHoldsUpNoOtherClientAndNoCycleAndIsThenDecidedInOrder() throws SQLException {
        String first;
        String second;
        try (Connection holder = holding("clients", "select from client where id = ? for update")) {
            first = api.submit(order(odd, loyalty(0, 9)));
            api.post(
                            CYCLES,
                            Json.object()
                                    .put("group", Api.uniqueId())
                                    .put("from", "2027-01-01")
                                    .put("to", "2027-01-31"))
                    .expect(201);
            assertOthersAreDecided();
            second = api.submit(order(odd, loyalty(5, 14)));
            assertThat(api.get(ORDERS + "/" + first).at("/state")).isEqualTo("DRAFT");
            holder.rollback();
        }

        assertThat(api.awaitVerdict(first).get("state").asText()).isEqualTo("VALIDATED");
        assertThat(api.awaitVerdict(second).at("/violations/0/code").asText()).isEqualTo("OVERLAPS_DISCOUNT");
    }

    @Test
    void aLockedDiscountHoldsUpOnlyItsClient() throws SQLException {
        api.decide(order(odd, loyalty(0, 9)));
        String ending;
        try (Connection holder = holding("clients", "select from discount where client_id = ? for update")) {
            ending = api.submit(order(odd, end("INTERNET", "LOYALTY", START.plusDays(4))));
            assertOthersAreDecided();
            assertThat(api.get(ORDERS + "/" + ending).at("/state")).isEqualTo("DRAFT");
            holder.rollback();
        }
        assertThat(api.awaitVerdict(ending).get("state").asText()).isEqualTo("VALIDATED");
    }

    @Test
    void aLockedOrderHoldsUpOnlyItself() throws SQLException {
        String waiting;
        try (Connection ofClient = holding("clients", "select from client where id = ? for update")) {
            waiting = api.submit(order(odd, loyalty(0, 9)));
            try (Connection ofOrder = holding("orders", "select from discount_order where client_id = ? for update")) {
                ofClient.rollback();
                stack.topics().awaitEvents(Topics.VERDICTS, odd, 1);
                assertOthersAreDecided();
                assertThat(api.get(ORDERS + "/" + waiting).at("/state")).isEqualTo("DRAFT");
                ofOrder.rollback();
            }
        }
        assertThat(api.awaitVerdict(waiting).get("state").asText()).isEqualTo("VALIDATED");
    }

    @Test
    void anItemThatOverlapsVeryManyDiscountsIsRefusedWithoutReadingThemAll() throws SQLException {
        try (Connection clients = stack.database("clients");
                PreparedStatement fill = clients.prepareStatement("""
                insert into discount (client_id, service, type, from_day, to_day, id, percent, order_id)
                select ?, 'INTERNET', 'LOYALTY', date '9000-01-01' + n, date '9000-01-01' + n, gen_random_uuid(), 5, gen_random_uuid()
                from generate_series(0, 29999) n""")) {
            fill.setString(1, odd);
            fill.execute();
        }
        JsonNode[] manyWideItems = IntStream.range(0, 30)
                .mapToObj(n -> loyalty(n * 1000, n * 1000 + 999))
                .toArray(JsonNode[]::new);

        JsonNode all = api.decide(order(odd, end("INTERNET", "LOYALTY", START), loyalty(0, null)))
                .at("/violations/0");
        JsonNode aThousand = api.decide(order(odd, loyalty(29_000, null))).at("/violations/0");

        assertThat(all.get("code").asText()).isEqualTo("OVERLAPS_DISCOUNT");
        assertThat(all.at("/conflict/from").asText()).isEqualTo("9000-01-02");
        assertThat(api.post(ORDERS + "/preview", order(odd, loyalty(0, null)))
                        .expect(200)
                        .json()
                        .at("/violations/0")
                        .has("suggestion"))
                .isFalse();
        assertThat(aThousand.at("/suggestion/from").asText())
                .isEqualTo(START.plusDays(30_000).toString());
        assertThat(api.decide(order(odd, manyWideItems)).get("violations")).hasSize(30);
    }

    @Test
    void anInternalCallOfAnUnknownFormatIsToldToWait() {
        Api clientService =
                new Api(URI.create(stack.process(Stack.CLIENT_SERVICE).url()));

        Response answer = clientService
                .request("POST", "/internal/snapshots")
                .header("Discount-Desk-Format", "99")
                .json("{\"clients\": [], \"submissionIds\": []}")
                .send();

        assertThat(answer.expect(503).at("/detail")).contains("format 99");
    }

    private Connection holding(String database, String lockOfClient) throws SQLException {
        Connection holder = stack.database(database);
        holder.setAutoCommit(false);
        try (PreparedStatement lock = holder.prepareStatement(lockOfClient)) {
            lock.setString(1, odd);
            lock.execute();
        }
        return holder;
    }

    /** Enough clients that some share the odd one's partition. */
    private void assertOthersAreDecided() {
        List<String> others = Stream.generate(() -> api.submit(order(api.newClient(), loyalty(0, 9))))
                .limit(24)
                .toList();
        others.forEach(
                id -> assertThat(api.awaitVerdict(id).get("state").asText()).isEqualTo("VALIDATED"));
    }

    private static JsonNode loyalty(int first, @Nullable Integer last) {
        return percent("INTERNET", "LOYALTY", "10", START.plusDays(first), last == null ? null : START.plusDays(last));
    }
}
