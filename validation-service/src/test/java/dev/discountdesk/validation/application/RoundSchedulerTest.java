package dev.discountdesk.validation.application;

import static dev.discountdesk.validation.application.FakePeers.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.messaging.Received;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundSchedulerTest {
    private static final List<String> VALID = List.of();
    private static final Duration NEVER_REACHED = Duration.ofMinutes(1);

    private final FakePeers peers = new FakePeers();
    private final RecordingPublisher kafka = new RecordingPublisher();
    private final MeterRegistry metrics = new SimpleMeterRegistry();
    private final RoundScheduler scheduler = new RoundScheduler(
            new DecideOrders(new FactsReader(peers, peers), peers, kafka, Clock.systemUTC(), metrics),
            metrics,
            Duration.ofMillis(200));

    private final Submission first = order("ACME", 1);
    private final Submission second = order("ACME", 2);
    private final Submission ofOther = order("GLOBEX", 1);

    @Test
    void aSubmissionThatArrivesTwiceInOneBatchIsDecidedOnce() {
        decide(first, first);

        assertThat(kafka.verdictsOn(first)).containsExactly(VALID);
    }

    @Test
    void anOutageIsWaitedOutAndPutsNobodyAside() {
        peers.failingReads.set(3);

        decide(first, ofOther);

        assertThat(peers.stored).containsExactly(first.submissionId(), ofOther.submissionId());
        assertThat(clientsPutAside()).isZero();
    }

    @Test
    void aLockedClientIsPutAsideWithItsLaterOrdersAndThenDecidedInOrder() {
        peers.locked.add(first.clientId());
        decide(first, ofOther);
        retryThosePutAside();
        peers.locked.clear();
        decide(second);

        assertThat(peers.stored).containsExactly(ofOther.submissionId());
        assertThat(kafka.verdictsOn(first)).isEmpty();
        assertThat(clientsPutAside()).isOne();

        retryThosePutAside();

        assertThat(peers.stored).containsExactly(ofOther.submissionId(), first.submissionId(), second.submissionId());
        assertThat(kafka.verdictsOn(first)).containsExactly(VALID);
        assertThat(clientsPutAside()).isZero();
    }

    @Test
    void aLockedClientDoesNotKeepTheLastPlaceFromAnother() {
        String onePlace = "{\"types\": [{\"code\": \"LOYALTY\", \"maxClients\": 1}]}";
        peers.policy = new PolicyInForce(UUID.randomUUID(), Json.read(onePlace, DiscountPolicy.class));
        peers.locked.add(first.clientId());

        decide(first, ofOther);
        IntStream.range(0, 64).forEach(unused -> retryThosePutAside());
        assertThat(kafka.verdictsOn(ofOther)).containsExactly(VALID);

        peers.locked.clear();
        retryThosePutAside();
        assertThat(kafka.verdictsOn(first)).containsExactly(List.of("SOLD_OUT"));
    }

    @Test
    void whatAnOlderReplicaToldIsStoredAsOfItsFormatAndItsPolicyIsReadAgain() {
        UUID revision = UUID.randomUUID();
        peers.knownFormat = Formats.SECOND;
        peers.policy =
                new PolicyInForce(revision, Json.read("{\"types\": [{\"code\": \"LOYALTY\"}]}", DiscountPolicy.class));
        decide(first);

        peers.knownFormat = Formats.THIRD;
        peers.policy = new PolicyInForce(
                revision,
                Json.read(
                        "{\"types\": [{\"code\": \"LOYALTY\", \"soldUntil\": \"2020-01-01\"}]}", DiscountPolicy.class));
        decide(ofOther);

        assertThat(peers.storedFormats).containsExactly(Formats.SECOND, Formats.THIRD);
        assertThat(kafka.verdictsOn(ofOther)).containsExactly(List.of("NOT_ON_SALE"));
    }

    @Test
    void onlyTheSubmissionThatIsRefusedAloneCannotBeDecided() {
        peers.unstorable.add(first.submissionId());

        decide(first, second, ofOther);

        assertThat(kafka.verdictsOn(first)).containsExactly(List.of("CANNOT_BE_DECIDED"));
        assertThat(kafka.verdictsOn(second)).containsExactly(VALID);
        assertThat(kafka.verdictsOn(ofOther)).containsExactly(VALID);
    }

    @Test
    void aCycleThatOnlyTheFenceKnowsRefusesTheOrderInTheNextRound() {
        peers.cycleOnlyInFence =
                new BillCalendar.Cycle(UUID.randomUUID(), first.items().get(0).reach());

        decide(first);

        assertThat(kafka.verdictsOn(first)).containsExactly(List.of("OVERLAPS_BILL_CYCLE"));
    }

    @Test
    void clientsThatDoNotFitOneReadAreSplitUntilTheyDo() {
        peers.policy = new PolicyInForce(UUID.randomUUID(), DiscountPolicy.EMPTY);
        peers.clientsThatFitOneRead = 1;

        decide(first, ofOther, order("INITECH", 1), order("UMBRELLA", 1));

        assertThat(peers.stored).hasSize(4);
        assertThat(peers.clientsPerRead).containsSubsequence(4, 2, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fails", "hangs", "crashes the service"})
    void aClientWhoseReadKeepsFailingIsPutAsideAndTheRestGoOn(String fault) {
        Set<ClientId> faulty =
                fault.equals("fails") ? peers.failing : fault.equals("hangs") ? peers.hanging : peers.crashing;
        faulty.add(first.clientId());
        List<Submission> others =
                IntStream.range(0, 24).mapToObj(n -> order("OTHER-" + n, 1)).toList();
        List<Submission> all = new ArrayList<>(others);
        all.add(10, first);

        decide(all.toArray(Submission[]::new));
        decide(second, ofOther);
        retryThosePutAside();

        assertThat(others)
                .allSatisfy(order -> assertThat(kafka.verdictsOn(order)).containsExactly(VALID));
        assertThat(peers.stored).hasSize(others.size() + 1).endsWith(ofOther.submissionId());
        assertThat(unreadableClients()).containsExactly("ACME");

        faulty.clear();
        retrySuspects();

        assertThat(peers.stored).endsWith(first.submissionId(), second.submissionId());
        assertThat(unreadableClients()).isEmpty();
        assertThat(clientsPutAside()).isZero();
    }

    @Test
    void aSuspectIsTriedLessAndLessOften() {
        peers.failing.add(first.clientId());
        decide(first);
        peers.faultyReads.set(0);

        IntStream.range(0, 47).forEach(second -> retrySuspects());

        assertThat(peers.faultyReads)
                .as("tries, in the seconds 1, 3, 7, 15, 31 and 47")
                .hasValue(6);
    }

    @Test
    void aSuspectWithVeryManyOrdersDoesNotStopTheConsumer() {
        peers.failing.add(first.clientId());
        List<OrderItem> items =
                Collections.nCopies(OrderItem.MAX_PER_ORDER, first.items().get(0));
        decide(Stream.generate(() -> new Submission(UUID.randomUUID(), UUID.randomUUID(), 1, first.clientId(), items))
                .limit(120)
                .toArray(Submission[]::new));

        decide(ofOther);

        assertThat(kafka.verdictsOn(ofOther)).containsExactly(VALID);
    }

    @Test
    void onlyTheFirstTwentySuspectsAreNamed() {
        List<Submission> orders =
                IntStream.range(0, 23).mapToObj(n -> order("C" + n, 1)).toList();
        orders.forEach(order -> peers.failing.add(order.clientId()));

        decide(orders.toArray(Submission[]::new));

        assertThat(unreadableClients()).hasSize(21).contains("C19", "").doesNotContain("C20");
        assertThat(metrics.get("discountdesk.unreadable.clients")
                        .tag("client", "")
                        .gauge()
                        .value())
                .isEqualTo(3);
    }

    @Test
    void oneFailedReadMakesNoSuspect() {
        peers.failingReads.set(1);

        decide(first);

        assertThat(kafka.verdictsOn(first)).containsExactly(VALID);
        assertThat(unreadableClients()).isEmpty();
    }

    private void retrySuspects() {
        scheduler.retrySuspects().await().atMost(NEVER_REACHED);
    }

    /** The labels of the series that are above 0. */
    private List<String> unreadableClients() {
        return metrics.get("discountdesk.unreadable.clients").gauges().stream()
                .filter(gauge -> gauge.value() > 0)
                .map(gauge -> gauge.getId().getTag("client"))
                .toList();
    }

    private void decide(Submission... submissions) {
        scheduler
                .decide(Stream.of(submissions)
                        .map(each -> new Received<>(each, null))
                        .toList())
                .await()
                .atMost(NEVER_REACHED);
    }

    private void retryThosePutAside() {
        scheduler.retryThosePutAside().await().atMost(NEVER_REACHED);
    }

    private double clientsPutAside() {
        return metrics.get("discountdesk.deferred.clients").gauge().value();
    }
}
