package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An order whose stored text is damaged costs that order alone. */
@Tag("full")
class UnreadableOrdersIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final String client = api.newClient();
    private final int year = stack.claimYear();

    @Test
    void theVerdictsAndTheListGoOnAndTheOrderIsReported() throws SQLException {
        double reportedBefore = reported();
        String damaged;
        try (Connection clients = stack.database("clients");
                Statement lock = clients.createStatement()) {
            // The verdict cannot come before the damage.
            clients.setAutoCommit(false);
            lock.execute("select from client where id = '" + client + "' for update");
            damaged = api.submit(discount("FIRST"));
            change("update discount_order set items = '!' || items where id = '" + damaged + "'");
        }
        try {
            JsonNode next = api.decide(discount("SECOND"));

            assertThat(next.get("state").asText()).isEqualTo("VALIDATED");
            assertThat(api.all(ORDERS + "?clientId=" + client)).containsExactly(next);
            Problems.expect(api.get(ORDERS + "/" + damaged), 500, "ORDER_UNREADABLE");
            assertThat(reported()).isGreaterThan(reportedBefore);
            assertThat(stack.log(Stack.ORDER_SERVICE)).contains("Order " + damaged + " cannot be read");
        } finally {
            change("update discount_order set items = substr(items, 2) where id = '" + damaged + "'");
        }
        assertThat(api.get(ORDERS + "/" + damaged).at("/state")).isEqualTo("VALIDATED");
    }

    @Test
    void aDamagedDraftKeepsItsHistoryAndAnEditReplacesIt() throws SQLException {
        String id = api.post(ORDERS + "?submit=false", discount("FIRST"))
                .expect(201)
                .at("/id");
        String path = ORDERS + "/" + id;
        change("update discount_order set items = '[{}]', violations = 'null' where id = '" + id + "'");
        change("update order_history set detail = '{' where order_id = '" + id + "'");

        Problems.expect(api.request("POST", path + "/submit").send(), 500, "ORDER_UNREADABLE");
        assertThat(api.get(path + "/history").expect(200).at("/items/0/event")).isEqualTo("CREATED");
        assertThat(api.put(path, discount("SECOND")).expect(200).at("/items/0/type"))
                .isEqualTo("SECOND");
        assertThat(api.all(ORDERS + "?ids=" + id + "," + UUID.randomUUID())).hasSize(1);
        api.delete(path).expect(204);
    }

    private JsonNode discount(String type) {
        return order(client, percent("TV", type, "10", year + "-03-01", year + "-03-31"));
    }

    private double reported() {
        return stack.processes(Stack.ORDER_SERVICE).stream()
                .mapToDouble(replica -> replica.metric("discountdesk_unreadable_orders_total"))
                .sum();
    }

    private void change(String sql) throws SQLException {
        try (Connection orders = stack.database("orders");
                Statement statement = orders.createStatement()) {
            assertThat(statement.executeUpdate(sql)).isOne();
        }
    }
}
