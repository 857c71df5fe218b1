package dev.discountdesk.validation.application;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.OverloadedException;
import dev.discountdesk.platform.async.Retry;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.messaging.Received;
import dev.discountdesk.validation.domain.ClientSplit;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Runs rounds of {@link DecideOrders} until every submission has its verdict. This class alone decides what is tried
 * again, split or put aside:
 *
 * <ul>
 *   <li>A round fails: another service or Kafka is out. The round is repeated until it works.
 *   <li>A round's clients have too many discounts for one read: it is split.
 *   <li>A client changed between reading and storing: its orders go into the next round. If that goes on for half a
 *       second, as when its row is locked, they are put aside and tried every second, so that others need not wait.
 *   <li>client-service refuses a client's decisions for another reason: that client's orders go one at a time, and one
 *       that is refused by itself gets the verdict {@code CANNOT_BE_DECIDED}.
 * </ul>
 */
@Singleton
public class RoundScheduler {
    /** Keeps the bodies of a round at a few megabytes, even if every item breaks every rule. */
    private static final int MAX_ITEMS_PER_ROUND = 2000;

    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int PAUSES_BEFORE_PUTTING_ASIDE = 10;
    private static final int MAX_ITEMS_PUT_ASIDE = 50_000;

    private final DecideOrders decideOrders;

    /** Kept in memory only. After a crash these orders are still pending in the order service, which sends them again. */
    private final Backlog putAside = new Backlog();

    RoundScheduler(DecideOrders decideOrders, MeterRegistry metrics) {
        this.decideOrders = decideOrders;
        metrics.gauge("discountdesk.deferred.clients", putAside, Backlog::clients);
    }

    /** Completes when each submission has its verdict or is put aside. It never fails. */
    public Uni<Void> decide(List<Received<Submission>> arrived) {
        return Slices.inTurn(Slices.of(arrived, Backlog::itemsIn, MAX_ITEMS_PER_ROUND), this::decideOrPutAside)
                .replaceWithVoid();
    }

    /** Goes on at once for as long as any of them gets a verdict. */
    @Scheduled(every = "1s", concurrentExecution = SKIP)
    Uni<Void> retryThosePutAside() {
        List<List<Received<Submission>>> byClient = putAside.oldestOfEachClient(OrderItem.MAX_PER_ORDER);
        return Slices.inTurn(Slices.of(byClient, Backlog::itemsInAll, MAX_ITEMS_PER_ROUND), this::retry)
                .chain(anyDecided -> anyDecided.contains(true)
                        ? retryThosePutAside()
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> decideOrPutAside(List<Received<Submission>> submissions) {
        return awaitRoomToPutAside()
                .chain(() -> new Batch(putAside.addIfClientWaits(submissions), PAUSES_BEFORE_PUTTING_ASIDE).run())
                .invoke(batch -> putAside.add(batch.undecided()))
                .replaceWithVoid();
    }

    private Uni<Boolean> retry(List<List<Received<Submission>>> byClient) {
        return new Batch(byClient.stream().flatMap(List::stream).toList(), 0)
                .run()
                .map(Batch::decided)
                .invoke(putAside::remove)
                .map(decided -> !decided.isEmpty());
    }

    /** Holds up the consumer, so that further submissions wait in Kafka and not in memory. */
    private Uni<Void> awaitRoomToPutAside() {
        return Retry.untilDone(
                "defer more orders",
                () -> putAside.items() >= MAX_ITEMS_PUT_ASIDE
                        ? Uni.createFrom().<Void>failure(new OverloadedException())
                        : Uni.createFrom().voidItem());
    }

    /** Submissions that go through rounds together, and what those rounds have shown so far. */
    private final class Batch {
        private final List<Received<Submission>> submissions;
        private final Map<UUID, Submission> open = new LinkedHashMap<>();
        private final Map<UUID, @Nullable String> traces = new HashMap<>();
        private final Set<BillCalendar.Cycle> cyclesHit = new HashSet<>();
        private final Set<ClientId> oneAtATime = new HashSet<>();
        private final Set<UUID> unstorable = new HashSet<>();
        private int pausesLeft;

        Batch(List<Received<Submission>> submissions, int pauses) {
            this.submissions = submissions;
            pausesLeft = pauses;
            for (Received<Submission> received : submissions) {
                open.putIfAbsent(received.data().submissionId(), received.data());
                traces.put(received.data().submissionId(), received.traceparent());
            }
        }

        /** Runs rounds until all are decided, or the pauses are used up. */
        Uni<Batch> run() {
            if (open.isEmpty()) {
                return Uni.createFrom().item(this);
            }
            return Multi.createBy()
                    .repeating()
                    .uni(() -> Retry.untilDone("decide orders", () -> decideOrSplit(nextOrders()))
                            .call(this::pauseUnlessAdvanced))
                    .whilst(advanced -> !open.isEmpty() && pausesLeft >= 0)
                    .onItem()
                    .ignoreAsUni()
                    .replaceWith(this);
        }

        List<Received<Submission>> decided() {
            return submissions.stream().filter(each -> !isOpen(each)).toList();
        }

        List<Received<Submission>> undecided() {
            return submissions.stream().filter(this::isOpen).toList();
        }

        private boolean isOpen(Received<Submission> received) {
            return open.containsKey(received.data().submissionId());
        }

        private List<Submission> nextOrders() {
            Set<ClientId> seen = new HashSet<>();
            return open.values().stream()
                    .filter(order -> seen.add(order.clientId()) || !oneAtATime.contains(order.clientId()))
                    .toList();
        }

        /** Returns whether the round decided an order, or found out something that the next round can use. */
        private Uni<Boolean> decideOrSplit(List<Submission> orders) {
            return decideOrders
                    .decide(new Round(orders, traces, Set.copyOf(cyclesHit), Set.copyOf(unstorable)))
                    .chain(outcome -> outcome.proposal().verdicts().isEmpty()
                            ? decideOrSplit(ClientSplit.firstHalf(orders))
                            : Uni.createFrom().item(learnFrom(outcome)));
        }

        private boolean learnFrom(DecideOrders.Outcome outcome) {
            outcome.published().forEach(verdict -> open.remove(verdict.submissionId()));
            boolean learned = cyclesHit.addAll(outcome.receipt().cyclesHit());
            for (Decisions.OfClient client : outcome.proposal().toStore().clients()) {
                if (outcome.receipt().refused().contains(client.clientId())) {
                    learned |= oneAtATime.add(client.clientId());
                    if (client.decisions().size() == 1) {
                        learned |= unstorable.add(
                                client.decisions().get(0).verdict().submissionId());
                    }
                }
            }
            return learned || !outcome.published().isEmpty();
        }

        private Uni<Void> pauseUnlessAdvanced(boolean advanced) {
            Uni<Void> now = Uni.createFrom().voidItem();
            return advanced || --pausesLeft < 0 ? now : now.onItem().delayIt().by(PAUSE);
        }
    }
}
