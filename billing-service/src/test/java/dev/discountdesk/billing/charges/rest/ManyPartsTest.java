package dev.discountdesk.billing.charges.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Lines with thousands of parts each, which would fill the heap if they were read by their number alone. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ManyPartsTest extends BillerTest {
    @Test
    void aPageEndsEarlyAndTheListGoesOn() throws SQLException {
        List<String> ids = recordLines(5, 9000);

        assertThat(api.get(CHARGES + "?clientId=" + client).expect(200).json().get("items"))
                .hasSize(3);
        assertThat(listed("")).isEqualTo(ids);
    }

    @Test
    void aCallThatRepeatsOrRefundsTooManyPartsIsRefusedAndASmallerOneIsNot() throws SQLException {
        List<String> ids = recordLines(40, 9000);

        assertThat(refusals(send("", ids.stream().map(id -> june(id, "1.00")).toArray(JsonNode[]::new))))
                .containsExactly("TOO_MANY_DISCOUNTS #/charges/0");
        assertThat(refusals(send(
                        "",
                        ids.stream()
                                .map(id -> undated("back " + id, "-1.00").put("refunds", id))
                                .toArray(JsonNode[]::new))))
                .containsExactly("TOO_MANY_DISCOUNTS #/charges/0");
        assertThat(send("", june("39", "1.00")).expect(200).at("/repeated")).isEqualTo("1");
    }

    /** Other tests list every line. */
    @AfterEach
    void removeTheParts() throws SQLException {
        setParts(0);
    }

    private List<String> recordLines(int lines, int partsOfEach) throws SQLException {
        lock("06-01", "06-30");
        List<String> ids = IntStream.range(0, lines).mapToObj(Integer::toString).toList();
        record(ids.stream().map(id -> june(id, "1.00")).toArray(JsonNode[]::new));
        setParts(partsOfEach);
        return ids;
    }

    private void setParts(int count) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement update = connection.prepareStatement("""
                        update charge_line set part_discounts = array_fill(cycle_id, size), part_types = array_fill('T'::text, size),
                            part_amounts = array_fill(0.01, size)
                        from (select array[?::int] as size) given where client_id = ?
                        """)) {
            update.setInt(1, count);
            update.setString(2, client);
            update.execute();
        }
    }
}
