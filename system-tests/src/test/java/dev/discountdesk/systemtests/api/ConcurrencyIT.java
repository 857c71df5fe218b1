package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.CLIENTS;
import static dev.discountdesk.testing.Api.CYCLES;
import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Races, on two replicas of every service. */
@Tag("full")
class ConcurrencyIT {
    private static final int RIVALS = 16;

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final int year = stack.claimYear();

    @RepeatedTest(20)
    void ofSixteenConflictingOrdersExactlyOneIsValidated() {
        String client = api.newClient();

        List<JsonNode> orders = atOnce(
                        RIVALS,
                        rival -> api.request("POST", ORDERS)
                                .json(order(
                                        client,
                                        percent(
                                                "TV",
                                                "LOYALTY",
                                                "" + (rival + 1),
                                                LocalDate.of(year, 3, rival + 1),
                                                year + "-03-31"))))
                .stream()
                .map(answer -> api.awaitVerdict(answer.expect(202).at("/id")))
                .toList();

        assertThat(api.discountsOf(client)).singleElement().satisfies(discount -> {
            assertThat(orders)
                    .filteredOn(each -> each.get("state").asText().equals("VALIDATED"))
                    .extracting(each -> each.get("id"))
                    .containsExactly(discount.get("orderId"));
            assertThat(orders)
                    .filteredOn(each -> each.get("state").asText().equals("INVALID"))
                    .hasSize(RIVALS - 1)
                    .allSatisfy(each ->
                            assertThat(each.at("/violations/0/conflict/id")).isEqualTo(discount.get("id")));
        });
    }

    @Test
    void onceACycleIsLockedNoOrderInFlightGetsADiscountIntoIt() {
        List<String> clients = Stream.generate(api::newClient).limit(8).toList();
        for (int month = 1; month <= 6; month++) {
            YearMonth billed = YearMonth.of(year, month);
            IntFunction<Request> intoTheCycle = n -> api.request("POST", ORDERS)
                    .json(order(
                            clients.get(n % 8), percent("TV", "T" + n, "5", billed.atDay(1), billed.atEndOfMonth())));
            String early = api.awaitVerdict(
                            intoTheCycle.apply(100).send().expect(202).at("/id"))
                    .get("id")
                    .asText();
            List<CompletableFuture<Response>> racing = IntStream.range(0, 40)
                    .mapToObj(intoTheCycle)
                    .map(Request::sendAsync)
                    .toList();
            racing.get(month * 4).join();

            String statement = Cycles.pathOf(api.recordCycle(billed.atDay(1), billed.atEndOfMonth())) + "/discounts";
            List<JsonNode> whenLocked = api.all(statement);

            List<String> validated = racing.stream()
                    .map(answer -> api.awaitVerdict(answer.join().expect(202).at("/id")))
                    .filter(each -> each.get("state").asText().equals("VALIDATED"))
                    .map(each -> each.get("id").asText())
                    .toList();
            assertThat(api.all(statement)).isEqualTo(whenLocked);
            assertThat(whenLocked)
                    .extracting(line -> line.get("orderId").asText())
                    .contains(early)
                    .containsAll(validated);
            assertThat(api.awaitVerdict(
                                    intoTheCycle.apply(101).send().expect(202).at("/id"))
                            .at("/violations/0/code")
                            .asText())
                    .isEqualTo("OVERLAPS_BILL_CYCLE");
        }
    }

    @Test
    void ofOverlappingCyclesOneIsRecorded() {
        List<Response> answers = atOnce(
                RIVALS,
                rival -> api.request("POST", CYCLES)
                        .json(Json.object()
                                .put("from", LocalDate.of(year, 1, rival + 1).toString())
                                .put("to", year + "-01-31")));

        assertThat(answers).filteredOn(answer -> answer.status() == 409).hasSize(RIVALS - 1);
        assertThat(api.all(CYCLES))
                .filteredOn(cycle -> cycle.get("to").asText().equals(year + "-01-31"))
                .hasSize(1);
    }

    @RepeatedTest(3)
    void oneEmailHasOneOwner() {
        String email = Api.uniqueId() + "@example.org";

        List<Response> answers = atOnce(
                RIVALS,
                rival -> api.request("PUT", CLIENTS + "/" + Api.uniqueId())
                        .json(Json.object()
                                .put("name", "Rival")
                                .put("currency", "EUR")
                                .put("email", rival % 2 == 0 ? email : email.toUpperCase(Locale.ROOT))));

        assertThat(answers)
                .filteredOn(answer -> answer.status() != 201)
                .hasSize(RIVALS - 1)
                .allSatisfy(answer -> Problems.expect(answer, 409, "EMAIL_TAKEN"));
        assertThat(api.all(CLIENTS + "?q=" + Api.encode(email))).hasSize(1);
    }

    @Test
    void aClientThatManyPutAtOnceIsCreatedOnce() {
        String path = CLIENTS + "/" + Api.uniqueId();

        List<Response> answers = atOnce(
                RIVALS,
                rival -> api.request("PUT", path)
                        .json(Json.object().put("name", "Name " + rival).put("currency", "EUR")));

        assertThat(answers).extracting(Response::status).containsOnly(200, 201).containsOnlyOnce(201);
    }

    @RepeatedTest(3)
    void oneKeyMakesOneOrder() {
        String client = api.newClient();

        List<Response> answers = atOnce(
                RIVALS,
                rival -> api.request("POST", ORDERS)
                        .header("Idempotency-Key", rival % 2 == 0 ? client : "\"" + client + "\"")
                        .json(order(client, percent("TV", "LOYALTY", "10", year + "-03-01", year + "-03-31"))));

        assertThat(api.all(ORDERS + "?clientId=" + client))
                .singleElement()
                .satisfies(only -> assertThat(answers)
                        .extracting(answer -> answer.expect(201, 202).json().get("id"))
                        .containsOnly(only.get("id")));
    }

    @Test
    void theOrdersOfAClientAreDecidedAsTheyWereAcknowledged() {
        String client = api.newClient();
        LocalDate first = LocalDate.of(year, 1, 1);

        // Each order passes only if the one before it has been carried out.
        List<String> ids = IntStream.range(0, 40)
                .mapToObj(n -> n == 0
                        ? order(client, percent("TV", "T0", "5", first, year + "-12-31"))
                        : order(
                                client,
                                end("TV", "T" + (n - 1), first),
                                percent("TV", "T" + n, "5", first, year + "-12-31")))
                .map(api::submit)
                .toList();

        assertThat(ids)
                .extracting(id -> api.awaitVerdict(id).get("state").asText())
                .containsOnly("VALIDATED");
    }

    @Test
    void aCallerWhoWaitsOnAnyReplicaGetsTheVerdict() {
        for (StackProcess replica : stack.processes(Stack.ORDER_SERVICE)) {
            List<Response> answers = atOnce(
                    RIVALS,
                    rival -> replica.api()
                            .request("POST", ORDERS)
                            .preferWait(30)
                            .json(order(Api.uniqueId(), end("TV", "LOYALTY", year + "-03-01"))));

            assertThat(answers)
                    .extracting(answer -> answer.expect(201).at("/violations/0/code"))
                    .containsOnly("CLIENT_NOT_FOUND");
        }
    }

    private static List<Response> atOnce(int count, IntFunction<Request> request) {
        List<CompletableFuture<Response>> sent = IntStream.range(0, count)
                .mapToObj(request)
                .map(Request::sendAsync)
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }
}
