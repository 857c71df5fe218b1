package dev.discountdesk.systemtests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Account;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Recording at its limits, on the heap that the services are shipped with. */
@Tag("full")
class LargeRecordingIT {
    private static final int ROWS = 100_000;
    private static final List<String> IDS =
            IntStream.range(0, ROWS).mapToObj(row -> "INV-" + row).toList();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Account account = new Account(api);

    @Test
    void aFileOfAHundredThousandChargesIsRecordedThenRepeatedThenRefused() {
        account.grant(Orders.percent("INTERNET", "LOYALTY", "10", "2027-06-01", "2027-06-30"));
        account.lock(Account.month(6));
        List<Long> replicas = billingPids();

        expectEveryLine(send("", "1.00", 200), ROWS, 0);
        expectEveryLine(send("", "1.00", 200), 0, ROWS);
        expectEveryRowRefused(send("", "2.00", 422).get("errors"));
        JsonNode skipped = send("?skipRefused=true", "2.00", 200);
        expectEveryRowRefused(skipped.get("refused"));
        assertThat(fields(skipped, "recorded", "repeated")).containsExactly("0", "0");
        assertThat(skipped.get("lines").size()).isZero();
        assertThat(skipped.get("totals").size()).isZero();

        assertThat(api.all(Api.CHARGES + "/totals?by=month&clientId=" + account.id))
                .singleElement()
                .satisfies(total -> assertThat(fields(total, "lines", "amount", "discount", "net"))
                        .containsExactly("100000", "100000.00", "10000.00", "90000.00"));
        assertThat(billingPids()).isEqualTo(replicas);
        assertThat(stack.processes(Stack.BILLING_SERVICE)).allMatch(StackProcess::isRunning);
    }

    private static void expectEveryLine(JsonNode answer, int recorded, int repeated) {
        assertThat(fields(answer, "recorded", "repeated"))
                .containsExactly(Integer.toString(recorded), Integer.toString(repeated));
        assertThat(answer.get("refused").size()).isZero();
        assertThat(Json.texts(answer.get("lines"), "id")).isEqualTo(IDS);
        assertThat(Json.texts(answer.get("totals"), "discount")).containsExactly("10000.00");
    }

    private static void expectEveryRowRefused(JsonNode errors) {
        assertThat(Json.texts(errors, "code").stream().distinct()).containsExactly("CHARGE_ID_REUSED");
        assertThat(Json.texts(errors, "row"))
                .isEqualTo(
                        IntStream.range(2, ROWS + 2).mapToObj(Integer::toString).toList());
    }

    private JsonNode send(String query, String amount, int status) {
        String file = IDS.stream()
                .map(id -> id + "," + account.id + ",INTERNET," + amount + ",EUR,2027-06-01,2027-06-30\n")
                .collect(Collectors.joining("", "id,client,service,amount,currency,from,to\n", ""));
        return api.request("POST", Api.CHARGES + query)
                .bytes("text/csv", file.getBytes(UTF_8))
                .timeout(Duration.ofMinutes(5))
                .send()
                .expect(status)
                .json();
    }

    private List<Long> billingPids() {
        return stack.processes(Stack.BILLING_SERVICE).stream()
                .map(StackProcess::pid)
                .toList();
    }

    private static List<String> fields(JsonNode object, String... names) {
        return Stream.of(names).map(name -> object.path(name).asText()).toList();
    }
}
