package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.validation.domain.Facts;
import dev.discountdesk.validation.domain.Proposal;
import dev.discountdesk.validation.domain.rules.Rules;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/**
 * The service's job: reads the facts about some orders, judges them, stores the verdicts and publishes them. One such
 * pass is a round. Nothing here is tried twice: {@link RoundScheduler} decides what follows a round.
 */
@Singleton
class DecideOrders {
    /**
     * What a round achieved.
     *
     * @param published the verdicts that are now stored and published
     */
    record Outcome(Proposal proposal, Decisions.Receipt receipt, List<Verdict> published) {}

    private final FactsReader reader;
    private final ClientService clients;
    private final VerdictPublisher publisher;
    private final Clock clock;
    private final Counter staleRetries;
    private final AtomicLong behindFence = new AtomicLong();

    DecideOrders(
            FactsReader reader,
            @RestClient ClientService clients,
            VerdictPublisher publisher,
            Clock clock,
            MeterRegistry metrics) {
        this.reader = reader;
        this.clients = clients;
        this.publisher = publisher;
        this.clock = clock;
        staleRetries = metrics.counter("discountdesk.stale.retries");
        metrics.gauge("discountdesk.calendar.behind.fence", behindFence);
    }

    /** The caller may limit or observe the first step through {@code watchRead}. */
    Uni<Outcome> decide(Round round, UnaryOperator<Uni<Facts>> watchRead) {
        return watchRead
                .apply(read(round))
                .chain(facts -> judge(round, facts))
                .chain(this::store)
                .call(outcome -> publisher.publish(outcome.published(), round.received()));
    }

    /** Reads for an order of a client that does not exist. That works if both services and their databases answer. */
    Uni<Void> probe() {
        UUID id = UUID.randomUUID();
        OrderItem item = new OrderItem.End(new Track(new ServiceCode("PROBE"), new DiscountType("PROBE")), Days.LAST);
        Submission order = new Submission(id, id, 1, new ClientId(id.toString()), List.of(item));
        return reader.readToDecide(List.of(order), Set.of()).replaceWithVoid();
    }

    private Uni<Facts> read(Round round) {
        return reader.readToDecide(round.orders(), round.cyclesHit());
    }

    private Uni<Proposal> judge(Round round, Facts facts) {
        return Offload.when(
                facts.size() > FactsReader.LIGHT_WORK,
                () -> Proposal.of(Rules.ALL, facts, round.unstorable(), clock.instant()));
    }

    private Uni<Outcome> store(Proposal proposal) {
        Decisions decisions = proposal.toStore();
        Uni<Decisions.Receipt> stored = decisions.clients().isEmpty()
                ? Uni.createFrom().item(new Decisions.Receipt(0, Set.of(), Set.of()))
                : clients.store(decisions).invoke(receipt -> check(receipt, decisions));
        return stored.map(receipt -> new Outcome(proposal, receipt, proposal.verdictsCoveredBy(receipt)));
    }

    /** While billing-service knows fewer cycles than client-service, no order can be decided. That is an outage. */
    private void check(Decisions.Receipt receipt, Decisions decisions) {
        staleRetries.increment(receipt.stale().size());
        long behind = Math.max(0, receipt.fence() - decisions.calendarRevision());
        behindFence.set(behind);
        if (behind > 0) {
            throw new UnavailableException("The calendar that was read is behind the fence");
        }
    }
}
