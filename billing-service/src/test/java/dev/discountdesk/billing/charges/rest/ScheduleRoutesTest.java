package dev.discountdesk.billing.charges.rest;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ScheduleRoutesTest extends BillerTest {
    private final String path = "/api/v1/bill-schedules/" + group;

    @Test
    void aScheduleIsStoredReplacedListedAndDeleted() {
        monthlyFrom(YEAR + "06-01").expect(201);
        JsonNode replaced = api.put(path, "{\"from\": \"2127-06-02\", \"weeks\": 4}")
                .expect(200)
                .json();

        assertThat(rows(List.of(replaced), "group", "from", "months", "weeks"))
                .containsExactly(group + " 2127-06-02 - 4");
        assertThat(api.get(path).expect(200).json()).isEqualTo(replaced);
        assertThat(api.all("/api/v1/bill-schedules")).contains(replaced);
        assertThat(Problems.faults(api.put(path, "{\"months\": 13, \"weeks\": 1}")))
                .containsExactlyInAnyOrder("REQUIRED #/from", "OUT_OF_RANGE #/months", "NOT_ALLOWED #/weeks");
        api.delete(path).expect(204);
        Problems.expect(api.get(path), 404, "BILL_SCHEDULE_NOT_FOUND");
    }

    @Test
    void chargesRecordTheFirstCycleAndThoseThatFollowARecordedOne() {
        monthlyFrom(YEAR + "06-01");
        JsonNode september = charge("september", "1", "09-01", "09-30");

        assertThat(send("?preview=true", september)
                        .expect(200)
                        .json()
                        .at("/lines/0")
                        .has("cycleId"))
                .isFalse();
        assertThat(refusals(send("", june("june", "1"), september)))
                .containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/1");
        assertThat(refusals(send("", june("june", "1"), june("bad", "1").put("currency", "USD"))))
                .hasSize(1);
        assertThat(cycles()).isEmpty();

        assertThat(send("?skipRefused=true", july("july", "1"), september, june("june", "1"))
                        .expect(200)
                        .at("/recorded"))
                .isEqualTo("2");
        record(charge("august", "1", "08-05", "08-06"));

        assertThat(cycles())
                .containsExactly(
                        "2127-06-01 2127-06-30 LOCKED", "2127-07-01 2127-07-31 LOCKED", "2127-08-01 2127-08-31 LOCKED");
    }

    @Test
    void aCycleThatHasBegunNeedsNoneBeforeIt() {
        monthlyFrom("2020-01-31");

        record(undated("calls", "1").put("kind", "USAGE").put("from", "2021-03-01"));

        assertThat(cycles()).containsExactly("2021-02-28 2021-03-30 LOCKED");
    }

    @Test
    void aVoidedCycleIsRecordedAgainOnlyByHandAndCountsForTheNext() {
        monthlyFrom(YEAR + "06-01");
        record(june("june", "1"));
        Cycles.makeVoid(api, api.all(Api.CYCLES + "?group=" + group).get(0)).expect(200);

        assertThat(refusals(send("", june("june", "1")))).containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/0");
        record(july("july", "1"));
        lock("06-01", "06-30");
        record(june("june", "1"));

        assertThat(listed("")).containsExactly("july", "june");
    }

    @Test
    void anotherPeriodIsOffTheScheduleButNoRecordedCycleChanges() {
        lock("07-10", "07-20");
        monthlyFrom(YEAR + "06-01");

        JsonNode problem = Problems.expect(recordCycle("05-15", "06-14"), 409, "OFF_SCHEDULE");

        assertThat(rows(List.of(problem.get("suggestion")), "from", "to")).containsExactly("2127-06-01 2127-06-30");
        lock("05-15", "05-31");
        recordCycle("07-10", "07-20").expect(200);
        record(june("june", "1"), charge("inside", "1", "07-10", "07-11"));
        assertThat(refusals(send("", charge("beside", "1", "07-01", "07-02"))))
                .containsExactly("CHARGE_OUTSIDE_CYCLE #/charges/0");
    }

    @Test
    void aScheduleTellsItsNextCycle() {
        monthlyFrom(YEAR + "06-01");
        record(june("june", "1"));

        Response schedule = api.get(path).expect(200);

        assertThat(Stream.of("/next/from", "/next/to").map(schedule::at)).containsExactly("2127-07-01", "2127-07-31");
        assertThat(api.get(Api.CYCLES + "/next?after=2127-09-01&group=" + group).at("/from"))
                .isEqualTo("2127-10-01");
    }

    @Test
    void aScheduleIsChangedOnlyAsItsCallerHasSeenIt() {
        String seen = requireNonNull(monthlyFrom(YEAR + "06-01").header("ETag"));
        String weekly = "{\"from\": \"2127-06-01\", \"weeks\": 1}";

        api.request("PUT", path)
                .header("If-None-Match", "*")
                .json(weekly)
                .send()
                .expect(412);
        api.request("PUT", path).header("If-Match", seen).json(weekly).send().expect(200);
        api.request("DELETE", path).header("If-Match", seen).send().expect(412);

        assertThat(api.get(path).expect(200).at("/weeks")).isEqualTo("1");
    }

    private Response monthlyFrom(String day) {
        return api.put(path, Json.object().put("from", day).put("months", 1)).expect(200, 201);
    }

    private List<String> cycles() {
        return rows(api.all(Api.CYCLES + "?group=" + group), "from", "to", "state");
    }
}
