package dev.discountdesk.validation.application;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.OverloadedException;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.validation.domain.ClientSplit;
import dev.discountdesk.validation.domain.Facts;
import dev.discountdesk.validation.domain.Judge;
import dev.discountdesk.validation.domain.rules.CombinedPercent;
import dev.discountdesk.validation.domain.rules.Rules;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Clock;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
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

    public Uni<Preview> preview(Preview.Request request) {
        List<Submission> orders = request.orders();
        boolean withCombined = Boolean.TRUE.equals(request.withCombined());
        List<Snapshot.PlacesTaken> places = requireNonNullElse(request.places(), List.of());
        int needed = Math.min(
                MAX_PERMITS_PER_PREVIEW,
                orders.stream().mapToInt(order -> order.items().size()).sum());
        // client-service 1.0.0 fails when it is asked for discounts of every type. The violations still get through.
        Supplier<Uni<Preview>> attempt = () -> new Attempt(orders, withCombined, places)
                .run()
                .onFailure(failure -> withCombined && failure instanceof WebApplicationException)
                .recoverWithUni(() -> new Attempt(orders, false, places).run());
        return Uni.createFrom()
                .deferred(() -> permits.tryAcquire(needed)
                        ? (orders.size() == 1 ? Peer.call(PEERS, attempt) : Peer.call(PEERS, BATCH_TIMEOUT, attempt))
                                .eventually(() -> permits.release(needed))
                        : Uni.createFrom().failure(new OverloadedException()));
    }

    /** Collects the findings on each order, over as many reads as the clients' discounts need. */
    private final class Attempt {
        private final List<Submission> orders;
        private final boolean withCombined;
        private final IdentityHashMap<Submission, List<Violation>> violations = new IdentityHashMap<>();
        private final IdentityHashMap<Submission, List<Preview.Combined>> combined = new IdentityHashMap<>();
        private List<Snapshot.PlacesTaken> places;

        Attempt(List<Submission> orders, boolean withCombined, List<Snapshot.PlacesTaken> places) {
            this.orders = orders;
            this.withCombined = withCombined;
            this.places = places;
        }

        Uni<Preview> run() {
            return judgeFrom(orders)
                    .map(done -> new Preview(
                            orders.stream().map(violations::get).toList(),
                            withCombined ? orders.stream().map(combined::get).toList() : null,
                            places.isEmpty() ? null : places));
        }

        private Uni<Void> judgeFrom(List<Submission> some) {
            return reader.readToPreview(some, withCombined)
                    .chain(facts -> facts.orders().isEmpty() && !some.isEmpty()
                            ? Uni.createFrom().item(ClientSplit.firstHalf(some))
                            : Offload.when(facts.size() > FactsReader.LIGHT_WORK, () -> judgeAndListRest(facts)))
                    .chain(next -> next.isEmpty() ? Uni.createFrom().voidItem() : judgeFrom(next));
        }

        private List<Submission> judgeAndListRest(Facts facts) {
            Judge judge = facts.after(places).judge(Rules.ALL, clock.instant());
            for (Submission order : facts.orders()) {
                if (withCombined) {
                    combined.put(order, judge.examine(order, CombinedPercent::of));
                }
                violations.put(order, judge.judge(order));
            }
            places = judge.placesTaken();
            return orders.stream()
                    .filter(order -> !violations.containsKey(order))
                    .toList();
        }
    }
}
