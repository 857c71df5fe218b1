package dev.discountdesk.systemtests.production;

import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Issuer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Route;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Metrics, traces and logs of the production profile. */
@Tag("full")
class ObservabilityIT {
    private static final Duration DEADLINE = Duration.ofMinutes(1);
    private static final String DECIDED = "validation-service: process discount-orders.submitted";
    private static final String APPLIED = "discount-order-service: process discount-orders.verdicts";

    private final Production production = Production.shared();
    private final Scenario scenario = Scenario.in(production);

    @Test
    void countsVerdictsByOutcomeAndViolationsByCode() {
        String validated = "discountdesk_verdicts_total{outcome=\"VALIDATED\"";
        String mismatches = "discountdesk_violations_total{code=\"CURRENCY_MISMATCH\"";
        double validatedBefore = orderMetric(validated);
        double mismatchesBefore = orderMetric(mismatches);

        scenario.orders().decide(scenario.discount("LOYALTY"));
        scenario.orders()
                .decide(order(scenario.clientId(), amount("TV", "GIFT", "5", "USD", "2027-03-01", "2027-03-31")));

        await().atMost(DEADLINE).untilAsserted(() -> {
            assertThat(orderMetric(validated)).isGreaterThan(validatedBefore);
            assertThat(orderMetric(mismatches)).isEqualTo(mismatchesBefore + 1);
        });
    }

    @Test
    void theOldestWaitingOrderAgesUntilItIsDecided() {
        String oldest = "discountdesk_oldest_waiting_order_seconds";

        production.process(Stack.VALIDATION_SERVICE).whileFrozen(() -> {
            scenario.orders().submit(scenario.discount("LOYALTY"));
            await().atMost(DEADLINE).until(() -> orderMetric(oldest) > 0);
        });

        await().atMost(DEADLINE).until(() -> orderMetric(oldest) == 0);
    }

    @Test
    void oneTraceFollowsAnOrderFromThePostToTheAppliedVerdict() {
        String trace = Scenario.newTraceId();

        scenario.decideInTrace("LOYALTY", trace);

        await().atMost(DEADLINE)
                .untilAsserted(() -> assertThat(production.traces.following(trace))
                        .map(TraceReceiver.ReceivedSpan::step)
                        .contains(
                                "discount-order-service: POST /api/v1/discount-orders",
                                DECIDED,
                                "client-service: POST /internal/decisions",
                                APPLIED));
    }

    @Test
    void aSpanHoldsNoTextThatWasSearchedFor() {
        String trace = Scenario.newTraceId();

        production
                .staff(Stack.ORDER_SERVICE)
                .request("GET", "/api/v1/discount-orders?reference=Lovelace")
                .header("traceparent", Scenario.traceparent(trace))
                .send()
                .expect(200);

        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(production.traces.following(trace))
                        .map(TraceReceiver.ReceivedSpan::everything)
                        .anyMatch(span -> span.contains("/api/v1/discount-orders"))
                        .noneMatch(span -> span.contains("Lovelace")));
    }

    @Test
    void aBatchLinksTheTracesThatItJoins() {
        List<String> traces = Stream.generate(Scenario::newTraceId).limit(5).toList();

        production.process(Stack.VALIDATION_SERVICE).whileFrozen(() -> {
            traces.forEach(trace -> scenario.submitInTrace(trace, trace));
            production.topics().awaitEvents(Topics.SUBMITTED, scenario.clientId(), traces.size());
        });

        await().atMost(DEADLINE)
                .untilAsserted(() -> assertThat(traces)
                        .allSatisfy(trace -> assertThat(production.traces.following(trace))
                                .map(TraceReceiver.ReceivedSpan::step)
                                .contains(DECIDED, APPLIED)));
        assertThat(traces.stream().flatMap(trace -> production.traces.following(trace).stream()))
                .anyMatch(span -> span.linkedTraceIds().size() > 1);
    }

    @Test
    void aServiceWithoutAnEndpointExportsNothing() {
        assumeTrue(production.defaultOtlpPorts.areAllHeld(), "Something else listens on OTLP's default ports");
        String trace = Scenario.newTraceId();

        // The untraced service answers its call for this order before the last of these spans begins.
        scenario.decideInTrace("LOYALTY", trace);
        await().atMost(DEADLINE)
                .untilAsserted(() -> assertThat(production.traces.following(trace))
                        .map(TraceReceiver.ReceivedSpan::step)
                        .contains(APPLIED));

        assertThat(production.traces.following(trace))
                .noneMatch(span -> span.service().equals(Production.UNTRACED));
        assertThat(production.defaultOtlpPorts.wereCalled()).isFalse();
    }

    @Test
    void aServiceWithoutAnEndpointStillPassesTheTraceIdOn() {
        String trace = Scenario.newTraceId();
        int year = production.claimYear();

        String cycle = production
                .staff(Production.UNTRACED)
                .request("POST", Api.CYCLES)
                .header("traceparent", Scenario.traceparent(trace))
                .json(Json.object().put("from", year + "-01-01").put("to", year + "-01-31"))
                .send()
                .expect(201)
                .at("/id");

        assertThat(production
                        .topics()
                        .awaitEvents(Topics.CYCLES, cycle, 1)
                        .get(0)
                        .headers()
                        .get("traceparent"))
                .contains(trace);
    }

    @ParameterizedTest
    @ValueSource(strings = {Stack.ORDER_SERVICE, Stack.VALIDATION_SERVICE})
    void logsAnOrderWithItsIdAndItsTrace(String service) {
        String trace = Scenario.newTraceId();

        String id = scenario.decideInTrace("LOYALTY", trace);

        await().atMost(DEADLINE)
                .untilAsserted(() -> assertThat(logLinesOf(service)
                                .map(Json::parse)
                                .filter(line -> line.at("/mdc/orderId").asText().equals(id))
                                .map(line -> line.at("/mdc/traceId").asText()))
                        .containsOnly(trace));
    }

    @ParameterizedTest
    @FieldSource("dev.discountdesk.systemtests.production.Production#APPLICATIONS")
    void logsOnlyJsonAndNoSecret(String application) {
        scenario.orders().decide(scenario.discount("LOYALTY"));
        String refused = production.issuer.sign(production.issuer.claims("holder", "viewer"), Issuer.newKey());
        Route.of(application).get(0).probe(production.api(application).as(refused));

        assertThat(logLinesOf(application).map(Json::parse))
                .isNotEmpty()
                .allMatch(line -> line.has("timestamp") && line.has("level"));
        assertThat(production.process(application).log())
                .doesNotContain(production.passwords())
                .doesNotContain(production.issuer.issuedTokens());
    }

    /** Without a last line that is still being written, and the warnings that newer JVMs print themselves. */
    private Stream<String> logLinesOf(String application) {
        String log = production.process(application).log();
        return log.substring(0, log.lastIndexOf('\n')).lines().filter(line -> !line.matches("WARNING: .*|"));
    }

    private Stream<String> samplesOf(String service) {
        Response page = production
                .api(service)
                .request("GET", "/q/metrics")
                .header("Accept", "text/plain")
                .send();
        return page.expect(200).text().lines().filter(line -> !line.startsWith("#"));
    }

    private double orderMetric(String series) {
        return samplesOf(Stack.ORDER_SERVICE)
                .filter(sample -> sample.startsWith(series))
                .mapToDouble(sample -> Double.parseDouble(sample.substring(sample.lastIndexOf(' '))))
                .sum();
    }
}
