package dev.discountdesk.order.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.platform.messaging.Traces;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import org.jboss.logging.Logger;

/** Counts and logs the verdicts that were applied. */
@Singleton
@Startup
class VerdictReport {
    private static final Logger ORDERS = Logger.getLogger(Traces.ORDER_LOG);
    private static final long[] BUCKET_MILLIS = {
        10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000, 30_000, 60_000, 300_000
    };

    private final MeterRegistry metrics;
    private final Counter validated;
    private final Counter invalid;
    private final Timer timeToVerdict;

    VerdictReport(MeterRegistry metrics) {
        this.metrics = metrics;
        validated = metrics.counter("discountdesk.verdicts", "outcome", DiscountOrder.State.VALIDATED.name());
        invalid = metrics.counter("discountdesk.verdicts", "outcome", DiscountOrder.State.INVALID.name());
        timeToVerdict = Timer.builder("discountdesk.time.to.verdict")
                .serviceLevelObjectives(Arrays.stream(BUCKET_MILLIS)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(metrics);
    }

    void report(@Observes OrdersDecided decided) {
        for (OrdersDecided.Outcome outcome : decided.outcomes()) {
            OrderEvent event = outcome.event();
            boolean isValid = event.kind() == OrderEvent.Kind.VALIDATED;
            (isValid ? validated : invalid).increment();
            requireNonNull(event.violations())
                    .forEach(violation -> metrics.counter("discountdesk.violations", "code", violation.code())
                            .increment());
            // The rows of an import wait their turn by design, and would drown the figure.
            if (outcome.importId() == null) {
                timeToVerdict.record(outcome.waited());
            }
            Traces.log(ORDERS, event.orderId(), outcome.traceparent(), isValid ? "is VALIDATED" : "is INVALID");
        }
    }
}
