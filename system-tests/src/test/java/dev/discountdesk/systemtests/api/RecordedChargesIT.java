package dev.discountdesk.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Account;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** From real orders to recorded lines. The races run on two replicas of billing-service. */
class RecordedChargesIT {
    private static final int RIVALS = 12;

    private final Api api = Stack.shared().api();
    private final Account account = new Account(api);

    static Stream<Named<JsonNode>> workedCases() {
        return Json.read(Checkout.resolve("system-tests/src/test/resources/cases/recorded-charges.json"))
                .get("cases")
                .valueStream()
                .map(worked -> Named.of(worked.get("name").asText(), worked));
    }

    @ParameterizedTest
    @MethodSource("workedCases")
    void theLinesAreAsWorkedOut(JsonNode worked) {
        account.grant(Json.list(worked.get("discounts")).toArray(JsonNode[]::new));
        worked.get("cycles").forEach(account::lock);
        JsonNode[] charges = worked.get("lines")
                .valueStream()
                .map(line -> line.<ObjectNode>deepCopy()
                        .remove(List.of("discount", "net", "parts"))
                        .put("clientId", account.id)
                        .put("currency", "EUR"))
                .toArray(JsonNode[]::new);

        JsonNode lines = account.record("", charges).expect(200).json().get("lines");

        assertThat(lines).zipSatisfy(worked.get("lines"), (line, expected) -> {
            ObjectNode parts = Json.object();
            line.get("parts").forEach(part -> parts.set(part.get("type").asText(), part.get("amount")));
            assertThat(List.of(line.get("discount"), line.get("net"), parts))
                    .containsExactly(expected.get("discount"), expected.get("net"), expected.get("parts"));
        });
    }

    @RepeatedTest(3)
    @Tag("full")
    void callsThatRaceForOneCreditSpendItOnce() {
        account.grant(Account.credit("50.00"));
        account.lock(Account.month(6));

        atOnce(rival -> account.fee("INV-" + rival, "20.00"))
                .forEach(answer -> answer.join().expect(200));

        assertThat(account.lines("", "discount"))
                .hasSize(RIVALS)
                .startsWith("20.00", "20.00", "10.00")
                .endsWith(Collections.nCopies(RIVALS - 3, "0.00").toArray(String[]::new));
        assertThat(account.credits()).containsExactly("50.00 used, 0.00 unused");
    }

    @RepeatedTest(3)
    @Tag("full")
    void callsThatRaceForOneIdRecordOneLine() {
        account.lock(Account.month(6));

        List<Response> answers = atOnce(rival -> account.fee("INV-1", rival % 2 == 0 ? "20.00" : "30.00")).stream()
                .map(CompletableFuture::join)
                .toList();

        List<Response> accepted =
                answers.stream().filter(answer -> answer.status() == 200).toList();
        assertThat(accepted)
                .hasSize(RIVALS / 2)
                .map(answer -> answer.at("/recorded"))
                .containsOnlyOnce("1");
        assertThat(accepted)
                .map(answer -> answer.json().get("lines"))
                .containsOnly(accepted.get(0).json().get("lines"));
        assertThat(answers)
                .filteredOn(answer -> answer.status() != 200)
                .map(answer -> answer.expect(422).at("/errors/0/code"))
                .containsOnly("CHARGE_ID_REUSED");
        assertThat(account.lines("", "amount")).containsExactly(accepted.get(0).at("/lines/0/amount"));
    }

    @RepeatedTest(5)
    @Tag("full")
    void aVoidThatRacesCallsLeavesNoLineThatCountsAndGivesTheCreditBack() {
        account.grant(Account.credit("50.00"));
        JsonNode june = account.lock(Account.month(6));

        List<CompletableFuture<Response>> racing = atOnce(rival -> account.fee("INV-" + rival, "20.00"));
        CompletableFuture.anyOf(racing.toArray(CompletableFuture<?>[]::new)).join();
        Cycles.makeVoid(api, june).expect(200);

        List<String> recorded = racing.stream()
                .map(answer -> answer.join().expect(200, 422))
                .filter(answer -> answer.status() == 200)
                .map(answer -> answer.at("/lines/0/id"))
                .toList();
        assertThat(account.lines("", "id")).isEmpty();
        assertThat(account.lines("&void=true", "id")).isNotEmpty().containsExactlyInAnyOrderElementsOf(recorded);
        assertThat(account.credits()).containsExactly("0.00 used, 50.00 unused");
    }

    private List<CompletableFuture<Response>> atOnce(IntFunction<JsonNode> charge) {
        return IntStream.range(0, RIVALS)
                .mapToObj(rival -> account.recording("", charge.apply(rival)).sendAsync())
                .toList();
    }
}
