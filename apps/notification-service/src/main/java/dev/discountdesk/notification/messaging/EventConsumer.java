package dev.discountdesk.notification.messaging;

import dev.discountdesk.notification.application.Intake;
import dev.discountdesk.notification.domain.Message;
import dev.discountdesk.notification.mail.Confirmations;
import dev.discountdesk.platform.async.Retry;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** The connector acknowledges a batch when its method's {@code Uni} completes, so no offset runs ahead of the database. */
@ApplicationScoped
class EventConsumer {
    private static final Logger LOG = Logger.getLogger(EventConsumer.class);
    private static final String EVENTS = "events";
    private static final String VERDICTS = "verdicts";
    private static final Set<String> VERDICT_TYPES = Set.of("OrderValidated", "OrderInvalidated");

    private final Intake intake;
    private final Confirmations confirmations;
    private final Clock clock;
    private final Counter unreadable;
    private final Map<String, Instant> busySince = new ConcurrentHashMap<>();

    EventConsumer(Intake intake, Confirmations confirmations, Clock clock, MeterRegistry metrics) {
        this.intake = intake;
        this.confirmations = confirmations;
        this.clock = clock;
        unreadable = metrics.counter("discountdesk.unreadable.events");
        for (String channel : List.of(EVENTS, VERDICTS)) {
            Gauge.builder("discountdesk.notification.intake", () -> busySeconds(channel))
                    .tag("channel", channel)
                    .baseUnit("seconds")
                    .register(metrics);
        }
    }

    @Incoming(EVENTS)
    Uni<Void> forWebhooks(ConsumerRecords<byte[], byte[]> batch) {
        List<Message> events = read(batch, event -> Optional.of(event.toMessage()));
        return untilStored(EVENTS, () -> intake.storeForWebhooks(events));
    }

    @Incoming(VERDICTS)
    Uni<Void> forMail(ConsumerRecords<byte[], byte[]> batch) {
        List<Confirmations.Heard> verdicts = read(batch, EventConsumer::verdictIn);
        return untilStored(VERDICTS, () -> confirmations.store(verdicts));
    }

    private static Optional<Confirmations.Heard> verdictIn(CloudEvent event) {
        return VERDICT_TYPES.contains(event.type())
                ? Optional.of(
                        new Confirmations.Heard(event.id(), event.time(), event.dataAs(Confirmations.Verdict.class)))
                : Optional.empty();
    }

    /** An unreadable record stays on its topic, where the logged offset finds it. */
    private <T> List<T> read(ConsumerRecords<byte[], byte[]> batch, Function<CloudEvent, Optional<T>> reader) {
        List<T> readable = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : batch) {
            try {
                reader.apply(CloudEvent.of(record)).ifPresent(readable::add);
            } catch (IllegalArgumentException fault) {
                unreadable.increment();
                LOG.errorf(
                        "The record at %s-%d offset %d is skipped: %s.",
                        record.topic(), record.partition(), record.offset(), fault.getMessage());
            }
        }
        return readable;
    }

    /** An outage is waited out: a failure would close the channel for good. */
    private Uni<Void> untilStored(String channel, Supplier<Uni<Void>> storing) {
        busySince.put(channel, clock.instant());
        return Retry.untilDone("store the " + channel, storing).invoke(() -> busySince.remove(channel));
    }

    private long busySeconds(String channel) {
        Instant now = clock.instant();
        return Duration.between(busySince.getOrDefault(channel, now), now).toSeconds();
    }
}
