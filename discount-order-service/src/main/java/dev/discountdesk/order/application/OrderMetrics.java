package dev.discountdesk.order.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.persistence.PendingSubmissions;
import dev.discountdesk.platform.messaging.Traces;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Counts and logs the verdicts that were applied, and the stored orders that cannot be read. */
@Singleton
@Startup
public class OrderMetrics {
    private static final Logger LOG = Logger.getLogger(OrderMetrics.class);
    private static final Logger ORDERS = Logger.getLogger(Traces.ORDER_LOG);
    private static final int MAX_REMEMBERED = 10_000;
    private static final long[] BUCKET_MILLIS = {
        10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000, 30_000, 60_000, 300_000
    };

    private final MeterRegistry metrics;
    private final Clock clock;
    private final Counter validated;
    private final Counter invalid;
    private final Counter unreadable;
    private final Timer timeToVerdict;
    private final Set<UUID> loggedAsUnreadable = ConcurrentHashMap.newKeySet();

    OrderMetrics(MeterRegistry metrics, Clock clock) {
        this.metrics = metrics;
        this.clock = clock;
        validated = metrics.counter("discountdesk.verdicts", "outcome", DiscountOrder.State.VALIDATED.name());
        invalid = metrics.counter("discountdesk.verdicts", "outcome", DiscountOrder.State.INVALID.name());
        unreadable = metrics.counter("discountdesk.unreadable.orders");
        timeToVerdict = Timer.builder("discountdesk.time.to.verdict")
                .serviceLevelObjectives(Arrays.stream(BUCKET_MILLIS)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(metrics);
    }

    /** Whether the order can be read. One that cannot is reported. */
    public boolean checkReadable(DiscountOrder order) {
        boolean isReadable = order.isReadable();
        if (!isReadable) {
            reportUnreadable(order.id());
        }
        return isReadable;
    }

    void reportUnreadable(UUID orderId) {
        unreadable.increment();
        if (loggedAsUnreadable.size() >= MAX_REMEMBERED) {
            loggedAsUnreadable.clear();
        }
        if (loggedAsUnreadable.add(orderId)) {
            LOG.errorf("Order %s cannot be read, and is set aside: what is stored of it is damaged", orderId);
        }
    }

    void count(@Observes VerdictApplication.Applied applied) {
        Instant now = clock.instant();
        for (PendingSubmissions.Pending decided : applied.orders()) {
            DiscountOrder order = decided.order();
            checkReadable(order);
            (order.state() == DiscountOrder.State.VALIDATED ? validated : invalid).increment();
            order.violations()
                    .forEach(violation -> metrics.counter("discountdesk.violations", "code", violation.code())
                            .increment());
            // The rows of an import are queued on purpose, and their waits would hide those of single orders.
            if (order.importId() == null) {
                timeToVerdict.record(
                        Duration.between(requireNonNull(order.lifeCycle().submittedAt()), now));
            }
            Traces.log(ORDERS, order.id(), decided.traceparent(), "is " + order.state());
        }
    }
}
