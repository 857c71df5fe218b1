package dev.discountdesk.validation.application;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.OverloadedException;
import dev.discountdesk.platform.async.Retry;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.messaging.Received;
import dev.discountdesk.validation.domain.ClientSplit;
import dev.discountdesk.validation.domain.Facts;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jboss.logging.Logger;

/**
 * Runs rounds of {@link DecideOrders} until every submission has its verdict. This class alone decides what is tried
 * again, split or put aside:
 *
 * <ul>
 *   <li>Another service or Kafka is out: that is waited out.
 *   <li>A round's read fails or hangs, although the services answer other reads: the round is split until one client is
 *       left. That client is put aside as a suspect, and is tried alone, at growing intervals.
 *   <li>A round's clients have too many discounts for one read: it is halved.
 *   <li>A client changed between reading and storing: its orders go into the next round. If that goes on for half a
 *       second, as when its row is locked, they are put aside and tried every second, so that others need not wait.
 *   <li>client-service refuses a client's decisions for another reason: that client's orders go one at a time, and one
 *       that is refused by itself gets the verdict {@code CANNOT_BE_DECIDED}.
 * </ul>
 */
@Singleton
public class RoundScheduler {
    private static final Logger LOG = Logger.getLogger(RoundScheduler.class);

    /** Keeps the bodies of a round at a few megabytes, even if every item breaks every rule. */
    private static final int MAX_ITEMS_PER_ROUND = 2000;

    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int PAUSES_BEFORE_PUTTING_ASIDE = 10;
    private static final int MAX_ITEMS_PUT_ASIDE = 50_000;
    private static final Duration SLOW_READ = Duration.ofSeconds(3);
    private static final Duration PROMPT_PROBE = Duration.ofSeconds(1);
    private static final int PARTS = 8;

    private final DecideOrders decideOrders;
    private final Duration slowRead;

    /** Kept in memory only. After a crash these orders are still pending in the order service, which sends them again. */
    private final Backlog putAside = new Backlog();

    private final Suspects suspects;

    @Inject
    RoundScheduler(DecideOrders decideOrders, MeterRegistry metrics) {
        this(decideOrders, metrics, SLOW_READ);
    }

    RoundScheduler(DecideOrders decideOrders, MeterRegistry metrics, Duration slowRead) {
        this.decideOrders = decideOrders;
        this.slowRead = slowRead;
        metrics.gauge("discountdesk.deferred.clients", putAside, Backlog::clients);
        suspects = new Suspects(metrics);
    }

    /** Completes when each submission has its verdict or is put aside. It never fails. */
    public Uni<Void> decide(List<Received<Submission>> arrived) {
        return Slices.inTurn(
                        Slices.of(arrived, Backlog::itemsIn, MAX_ITEMS_PER_ROUND),
                        slice -> awaitRoomToPutAside()
                                .chain(() -> settle(
                                        new Batch(putAside.addIfClientWaits(slice), PAUSES_BEFORE_PUTTING_ASIDE),
                                        false)))
                .replaceWithVoid();
    }

    /** Goes on at once for as long as any of them gets a verdict. */
    @Scheduled(every = "1s", concurrentExecution = SKIP)
    Uni<Void> retryThosePutAside() {
        List<List<Received<Submission>>> byClient = new ArrayList<>(putAside.oldestOfEachClient());
        byClient.removeIf(orders -> suspects.contains(orders.get(0).data().clientId()));
        // In a fixed order, a locked client would be given a campaign's last place every time, and never take it.
        Collections.shuffle(byClient);
        return Slices.inTurn(
                        Slices.of(byClient, Backlog::itemsInAll, MAX_ITEMS_PER_ROUND),
                        clients -> settle(
                                new Batch(clients.stream().flatMap(List::stream).toList(), 0), false))
                .chain(anyDecided -> anyDecided.contains(true) ? retryThosePutAside() : done());
    }

    /** Runs may overlap, so that one suspect whose read hangs does not keep the others waiting. */
    @Scheduled(every = "1s")
    Uni<Void> retrySuspects() {
        suspects.countOneSecond();
        return Multi.createBy()
                .repeating()
                .uni(() -> suspects.claimNextDue()
                        .map(this::retrySuspect)
                        .orElse(Uni.createFrom().item(false)))
                .whilst(wasDue -> wasDue)
                .onItem()
                .ignoreAsUni();
    }

    /** A suspect's read gets all the time that a call may take, since it may only be slow. */
    private Uni<Boolean> retrySuspect(ClientId client) {
        Batch batch = new Batch(putAside.oldestOf(client), 0);
        return runRounds(batch, read -> read).map(ended -> {
            if (batch.readFailure() == null) {
                suspects.clear(client);
                LOG.infof("Client %s can be read again.", client);
            } else {
                suspects.failedAgain(client);
            }
            return true;
        });
    }

    /** Decides the batch's submissions or puts them aside, and returns whether any was decided. */
    private Uni<Boolean> settle(Batch batch, boolean failedAloneBefore) {
        return runRounds(batch, this::failIfSlow).chain(() -> {
            Throwable failure = batch.readFailure();
            if (failure == null) {
                putAside.add(batch.undecided());
                return Uni.createFrom().item(!batch.decided().isEmpty());
            }
            LOG.warnf("Cannot decide orders yet, and will keep trying: %s", failure.toString());
            // Asking with a probe, not with the round itself, also ends a crash loop that the round is causing.
            return Retry.untilDone("decide orders", decideOrders::probe)
                    .chain(() -> isolate(batch, failure, failedAloneBefore));
        });
    }

    /** The services are answering, so the batch's read failed by chance, or because of a client in it. */
    private Uni<Boolean> isolate(Batch batch, Throwable failure, boolean failedAloneBefore) {
        boolean wasSlow = failure instanceof SlowReadException;
        List<Batch> parts = batch.splitByClient(PARTS);
        if (parts.size() > 1) {
            // Parts go side by side only if one may hang. Otherwise their total size may be what failed.
            return Multi.createFrom()
                    .iterable(parts)
                    .onItem()
                    .transformToUni(part -> settle(part, false))
                    .merge(wasSlow ? PARTS : 1)
                    .collect()
                    .asList()
                    .map(anyDecided -> anyDecided.contains(true));
        }
        if (!wasSlow && !failedAloneBefore) {
            return settle(parts.get(0), true);
        }
        ClientId client = batch.undecided().get(0).data().clientId();
        putAside.add(batch.undecided());
        suspects.add(client);
        LOG.warnf("Client %s is put aside, because it cannot be read while others can: %s", client, failure.toString());
        return Uni.createFrom().item(false);
    }

    /** Runs rounds until all are decided, the pauses are used up, or a read fails. Any other failure is an outage. */
    private Uni<Void> runRounds(Batch batch, UnaryOperator<Uni<Facts>> watchRead) {
        if (batch.isOver()) {
            return done();
        }
        return Multi.createBy()
                .repeating()
                .uni(() -> Retry.untilDone("decide orders", () -> runRound(batch, batch.nextOrders(), watchRead))
                        .call(advanced -> advanced || !batch.takePause()
                                ? done()
                                : done().onItem().delayIt().by(PAUSE)))
                .whilst(advanced -> !batch.isOver())
                .onItem()
                .ignoreAsUni()
                .invoke(() -> putAside.remove(batch.decided()));
    }

    /** Returns whether the round decided an order, or found out something that changes what is done next. */
    private Uni<Boolean> runRound(Batch batch, List<Submission> orders, UnaryOperator<Uni<Facts>> watchRead) {
        return decideOrders
                .decide(
                        batch.roundOf(orders),
                        read -> watchRead.apply(read).onFailure().invoke(batch::failedToRead))
                .chain(outcome -> outcome.proposal().verdicts().isEmpty()
                        ? runRound(batch, ClientSplit.firstHalf(orders), watchRead)
                        : Uni.createFrom().item(learn(batch, outcome)))
                .onFailure(failure -> batch.readFailure() != null)
                .recoverWithItem(true);
    }

    private static boolean learn(Batch batch, DecideOrders.Outcome outcome) {
        batch.close(outcome.published());
        boolean learned = batch.countCycles(outcome.receipt().cyclesHit());
        for (Decisions.OfClient client : outcome.proposal().toStore().clients()) {
            if (outcome.receipt().refused().contains(client.clientId())) {
                learned |= batch.sendOneAtATime(client.clientId());
                if (client.decisions().size() == 1) {
                    learned |=
                            batch.giveUpOn(client.decisions().get(0).verdict().submissionId());
                }
            }
        }
        return learned || !outcome.published().isEmpty();
    }

    /** Gives up on a slow read if a probe is answered promptly. If that is slow too, the services are merely busy. */
    private Uni<Facts> failIfSlow(Uni<Facts> read) {
        Uni<Facts> watchdog = done().onItem()
                .delayIt()
                .by(slowRead)
                .chain(() -> decideOrders.probe().ifNoItem().after(PROMPT_PROBE).fail())
                .onFailure()
                .recoverWithUni(Uni.createFrom().nothing())
                .chain(() -> Uni.createFrom().failure(new SlowReadException(slowRead)));
        return Uni.join().first(read, watchdog).toTerminate();
    }

    /**
     * Holds up the consumer, so that further submissions wait in Kafka and not in memory. Suspects must not stop the
     * others, so their later orders are dropped first. The order service sends those again.
     */
    private Uni<Void> awaitRoomToPutAside() {
        return Retry.untilDone("defer more orders", () -> {
            if (putAside.items() >= MAX_ITEMS_PUT_ASIDE) {
                suspects.all().forEach(putAside::keepOnlyOldestOf);
            }
            return putAside.items() >= MAX_ITEMS_PUT_ASIDE
                    ? Uni.createFrom().<Void>failure(new OverloadedException())
                    : done();
        });
    }

    private static Uni<Void> done() {
        return Uni.createFrom().voidItem();
    }

    private static final class SlowReadException extends UnavailableException {
        SlowReadException(Duration waited) {
            super("The read got no answer in " + waited.toMillis() + " ms");
        }
    }
}
