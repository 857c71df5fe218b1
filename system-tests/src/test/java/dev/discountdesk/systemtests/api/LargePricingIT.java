package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CYCLES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Pricing at its limits, on the heap that the services are shipped with. */
@Tag("full")
class LargePricingIT {
    private static final LocalDate FIRST = LocalDate.of(2000, 1, 1);

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final String client = Api.uniqueId();

    /** Other tests list every discount. */
    @AfterEach
    void removeTheDiscounts() throws SQLException {
        try (Connection connection = stack.database("clients");
                PreparedStatement delete = connection.prepareStatement("delete from discount where client_id = ?")) {
            delete.setString(1, client);
            delete.execute();
        }
    }

    @Test
    void aCallIsReadInPiecesUntilOneServiceAloneHasTooManyDiscounts() throws SQLException {
        api.createClient(client, "EUR", "S1", "S2");
        storeOneDayDiscounts(2, FIRST, 10_001);

        JsonNode atTheLimit = quote(10_000).expect(200).json();
        Response pastIt = quote(10_001);

        assertThat(atTheLimit.get("lines"))
                .hasSize(2)
                .allSatisfy(line -> assertThat(line.get("parts").size()).isEqualTo(10_000));
        assertThat(atTheLimit.at("/totals/0/discount").asText()).isEqualTo("200.00");
        assertThat(Problems.codesAndPlaces(
                        Problems.expect(pastIt, 422, "CHARGES_NOT_PRICEABLE").get("errors")))
                .containsExactly("TOO_MANY_DISCOUNTS #/charges/0");
    }

    @Test
    void aClientWithThreeHundredThousandDiscountsIsPricedForAMonthAndRefusedForAllTime() throws SQLException {
        api.createClient(client, "EUR", "S1", "S2");
        storeOneDayDiscounts(1, FIRST, 300_000);

        assertThat(quote(31).expect(200).at("/totals/0/discount")).isEqualTo("100.00");
        assertThat(quote(300_000).expect(422).at("/errors/0/code")).isEqualTo("TOO_MANY_DISCOUNTS");
    }

    @Test
    void fourFilesOfAHundredThousandChargesAtOnceAreEachPricedInOneCall() throws SQLException {
        LocalDate first = LocalDate.of(stack.claimYear(), 1, 1);
        api.createClient(
                client,
                "EUR",
                IntStream.rangeClosed(1, 1000).mapToObj(n -> "S" + n).toArray(String[]::new));
        storeOneDayDiscounts(1000, first, 20);
        String cycle = Cycles.pathOf(api.recordCycle(first, first.plusDays(99)));
        StringBuilder file = new StringBuilder("id,client,service,amount,currency,from,to\n");
        for (int row = 0; row < 100_000; row++) {
            LocalDate day = first.plusDays(row / 1000);
            file.append("%d,%s,S%d,1.00,EUR,%s,%s\n".formatted(row, client, 1 + row % 1000, day, day));
        }

        byte[] body = file.toString().getBytes(UTF_8);
        List<CompletableFuture<Response>> calls = Stream.generate(() -> api.request("POST", cycle + "/pricing")
                        .bytes("text/csv", body)
                        .timeout(Duration.ofMinutes(5))
                        .sendAsync())
                .limit(4)
                .toList();

        for (CompletableFuture<Response> call : calls) {
            JsonNode answer = call.join().expect(200).json();
            assertThat(Json.texts(answer.get("lines"), "id"))
                    .isEqualTo(IntStream.range(0, 100_000)
                            .mapToObj(Integer::toString)
                            .toList());
            assertThat(answer.at("/totals/0/discount").asText()).isEqualTo("2000.00");
        }
    }

    private Response quote(int days) {
        return api.post(
                CYCLES + "/quote",
                Cycles.charges(Cycles.charge(client, "S1", "1000", "EUR"), Cycles.charge(client, "S2", "1000", "EUR"))
                        .put("from", FIRST.toString())
                        .put("to", FIRST.plusDays(days - 1L).toString()));
    }

    /** Ten percent on each of these days, on the services S1, S2 and so on. */
    private void storeOneDayDiscounts(int services, LocalDate first, int days) throws SQLException {
        try (Connection connection = stack.database("clients");
                PreparedStatement insert = connection.prepareStatement("""
                        insert into discount (id, client_id, service, type, percent, from_day, to_day, order_id)
                        select gen_random_uuid(), ?, 'S' || s, 'DAILY', 10, first_day + d, first_day + d, gen_random_uuid()
                        from (select ?::date first_day) given, generate_series(1, ?) s, generate_series(0, ? - 1) d
                        """)) {
            insert.setString(1, client);
            insert.setObject(2, first);
            insert.setInt(3, services);
            insert.setInt(4, days);
            insert.execute();
        }
    }
}
