package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.OverloadedException;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.validation.domain.ClientSplit;
import dev.discountdesk.validation.domain.Facts;
import dev.discountdesk.validation.domain.Judge;
import dev.discountdesk.validation.domain.rules.Rules;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Reads and judges as {@link DecideOrders} does, but stores and publishes nothing. */
@Singleton
public class PreviewOrders {
    private static final Duration BATCH_TIMEOUT = Duration.ofSeconds(50);
    private static final String PEERS = "client-service or billing-service";

    /** Bounds the memory of the previews under way. Each takes a permit for every item, since an item may read many discounts. */
    private static final int PERMITS = 128;

    private static final int MAX_PERMITS_PER_PREVIEW = 16;

    private final FactsReader reader;
    private final Clock clock;
    private final Semaphore permits = new Semaphore(PERMITS);

    PreviewOrders(FactsReader reader, Clock clock) {
        this.reader = reader;
        this.clock = clock;
    }

    public Uni<Preview> preview(List<Submission> orders) {
        int needed = Math.min(
                MAX_PERMITS_PER_PREVIEW,
                orders.stream().mapToInt(order -> order.items().size()).sum());
        Supplier<Uni<Preview>> attempt = () -> judge(orders, new IdentityHashMap<>())
                .map(judged -> new Preview(orders.stream().map(judged::get).toList()));
        return Uni.createFrom()
                .deferred(() -> permits.tryAcquire(needed)
                        ? (orders.size() == 1 ? Peer.call(PEERS, attempt) : Peer.call(PEERS, BATCH_TIMEOUT, attempt))
                                .eventually(() -> permits.release(needed))
                        : Uni.createFrom().failure(new OverloadedException()));
    }

    /** Reads again for the clients whose discounts did not fit into one read. */
    private Uni<IdentityHashMap<Submission, List<Violation>>> judge(
            List<Submission> orders, IdentityHashMap<Submission, List<Violation>> judged) {
        return readSome(orders)
                .chain(facts -> Offload.when(facts.size() > FactsReader.LIGHT_WORK, () -> {
                    Judge judge = facts.judge(Rules.ALL, clock.instant());
                    facts.orders().forEach(order -> judged.put(order, judge.judge(order)));
                    return orders.stream()
                            .filter(order -> !judged.containsKey(order))
                            .toList();
                }))
                .chain(rest -> rest.isEmpty() ? Uni.createFrom().item(judged) : judge(rest, judged));
    }

    private Uni<Facts> readSome(List<Submission> orders) {
        return reader.read(orders, List.of(), Set.of())
                .chain(facts -> facts.orders().isEmpty() && !orders.isEmpty()
                        ? readSome(ClientSplit.firstHalf(orders))
                        : Uni.createFrom().item(facts));
    }
}
