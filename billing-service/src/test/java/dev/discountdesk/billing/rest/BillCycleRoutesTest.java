package dev.discountdesk.billing.rest;

import static dev.discountdesk.testing.Api.CYCLES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class BillCycleRoutesTest extends RouteTest {
    private final String group = Api.uniqueId();

    @BeforeEach
    void stubTheFence() {
        StubbedFence.install(peers);
    }

    @Test
    void aCycleIsRecordedOnceAndOverlapsNoOther() {
        JsonNode cycle = recordApril();

        assertThat(cycle.get("state").asText()).isEqualTo("LOCKED");
        assertThat(api().post(CYCLES, period("04-01", "04-30")).expect(200).json())
                .isEqualTo(cycle);
        assertThat(api().get(Cycles.pathOf(cycle)).json()).isEqualTo(cycle);
        Problems.expect(api().post(CYCLES, period("04-30", "05-31")), 409, "BILL_CYCLE_OVERLAP");
    }

    @Test
    void aVoidCycleStaysListedAndBlocksNothing() {
        JsonNode cycle = recordApril();
        String path = Cycles.pathOf(cycle);

        JsonNode voided = Cycles.makeVoid(api(), cycle).expect(200).json();

        assertThat(voided.get("voidReason").asText()).isEqualTo("Recorded by mistake");
        assertThat(api().post(path + "/void", Json.object().put("reason", "Again"))
                        .expect(200)
                        .json())
                .isEqualTo(voided);
        assertThat(api().all(CYCLES + "?group=" + group)).containsExactly(voided);
        Problems.expect(api().get(path + "/discounts"), 409, "BILL_CYCLE_NOT_LOCKED");
        Problems.expect(
                api().request("GET", path + "/discounts")
                        .header("Accept", "text/csv")
                        .send(),
                409,
                "BILL_CYCLE_NOT_LOCKED");
        Problems.expect(
                api().post(path + "/pricing", Cycles.charges(Cycles.charge("ACME", "TV", "1", "EUR"))),
                409,
                "BILL_CYCLE_NOT_LOCKED");
        assertThat(recordApril().get("id")).isNotEqualTo(cycle.get("id"));
    }

    @Test
    void aServiceIsChargedOnceACall() {
        assertThat(Problems.faults(
                        price(Cycles.charge("ACME", "TV", "1", "EUR"), Cycles.charge("ACME", "tv", "2", "EUR"))))
                .containsExactly("DUPLICATE #/charges/1");
    }

    @Test
    void aVoidedCycleNamesWhoVoidedItFirst() {
        JsonNode cycle = recordApril();

        for (String name : List.of("controller", "latecomer")) {
            Cycles.makeVoid(as(name, "billing-admin"), cycle).expect(200);
        }

        assertThat(api().get(Cycles.pathOf(cycle)).at("/voidedBy")).isEqualTo("controller");
    }

    @Test
    void cyclesAreListedByTheirFirstDay() {
        for (String month : List.of("05", "03", "04")) {
            api().post(CYCLES, period(month + "-01", month + "-28")).expect(201);
        }

        assertThat(Importer.lines(api().all(CYCLES + "?group=" + group), "from"))
                .containsExactly("2027-03-01", "2027-04-01", "2027-05-01");
    }

    @Test
    void cyclesAreFilteredByTheirDaysAndStateAndComeAsAFile() {
        api().post(CYCLES, period("03-01", "03-31")).expect(201);
        Cycles.makeVoid(api(), recordApril()).expect(200);
        JsonNode may = api().post(CYCLES, period("05-01", "05-31")).expect(201).json();

        assertThat(firstDays("&from=2027-03-31&to=2027-04-01")).containsExactly("2027-03-01", "2027-04-01");
        assertThat(firstDays("&from=2027-04-01&state=locked")).containsExactly("2027-05-01");
        assertThat(firstDays("&state=VOID")).containsExactly("2027-04-01");
        assertThat(Problems.faults(api().get(CYCLES + "?from=2027-02-02&to=2027-02-01&state=OPEN")))
                .containsExactly("END_BEFORE_START to", "INVALID_VALUE state");
        assertThat(api().request("GET", CYCLES + "?from=2027-05-01&group=" + group)
                        .header("Accept", "text/csv")
                        .send()
                        .expect(200)
                        .text()
                        .lines())
                .containsExactly(
                        "id,group,from,to,state,recordedAt,recordedBy,lockedAt,voidedAt,voidedBy,voidReason",
                        Stream.of("id", "group", "from", "to", "state", "recordedAt", "recordedBy", "lockedAt")
                                .map(field -> may.get(field).asText())
                                .collect(Collectors.joining(",", "", ",,,")));
    }

    @Test
    void theNextCycleFollowsTheLastOneThatIsNotVoid() {
        api().post(CYCLES, period("03-04", "03-31")).expect(201);
        Cycles.makeVoid(api(), recordApril()).expect(200);

        Response next = api().get(CYCLES + "/next?group=" + group).expect(200);

        assertThat(List.of(next.at("/from"), next.at("/to"))).containsExactly("2027-04-01", "2027-04-28");
    }

    @Test
    void aValidatorGetsAnOutlineOnlyIfItAsksForOne() {
        LocalDate first = LocalDate.of(2027, 1, 1);
        for (int day = 0; day < 30; day++) {
            String only = first.plusDays(day).toString();
            api().post(
                            CYCLES,
                            Json.object().put("group", group).put("from", only).put("to", only))
                    .expect(201);
        }
        // With so many ranges, each gets the least number of cycles.
        String request = Stream.concat(Stream.of(group), IntStream.range(0, 100).mapToObj(other -> group + other))
                .map(each -> "{\"group\": \"" + each + "\", \"period\": {\"from\": \"2027-01-01\"}}")
                .collect(Collectors.joining(",", "{\"named\": [], \"days\": [", "]}"));
        Api validator = as("validation-service", "validation-service");

        assertThat(validator
                        .post("/internal/calendar", request)
                        .expect(200)
                        .json()
                        .get("cycles"))
                .hasSize(30);
        assertThat(validator
                        .post("/internal/calendar?outline=true", request)
                        .expect(200)
                        .json()
                        .get("cycles"))
                .hasSize(26);
    }

    private List<String> firstDays(String filters) {
        return Importer.lines(api().all(CYCLES + "?group=" + group + filters), "from");
    }

    private Response price(JsonNode... charges) {
        return api().post(Cycles.pathOf(recordApril()) + "/pricing", Cycles.charges(charges));
    }

    private JsonNode recordApril() {
        return api().post(CYCLES, period("04-01", "04-30")).expect(201).json();
    }

    private JsonNode period(String from, String to) {
        return Json.object().put("group", group).put("from", "2027-" + from).put("to", "2027-" + to);
    }
}
