package dev.discountdesk.platform.messaging;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Carries a trace through the outbox and Kafka as a W3C {@code traceparent}. */
public final class Traces {
    /** The log category of the lines about single orders. */
    public static final String ORDER_LOG = "dev.discountdesk.orders";

    static final String HEADER = "traceparent";

    private static final TextMapGetter<String> ONLY_HEADER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String traceparent) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String traceparent, String key) {
            return HEADER.equals(key) ? traceparent : null;
        }
    };

    private Traces() {}

    /** Null when tracing is off. */
    public static @Nullable String current() {
        SpanContext span = Span.current().getSpanContext();
        return span.isValid()
                ? "00-" + span.getTraceId() + "-" + span.getSpanId() + "-"
                        + span.getTraceFlags().asHex()
                : null;
    }

    /** Logs a line about one order of a batch, with that order's own trace rather than the batch's. */
    public static void log(Logger logger, UUID orderId, @Nullable String traceparent, String message) {
        if (!logger.isInfoEnabled()) {
            return;
        }
        Object batchTrace = MDC.get("traceId");
        SpanContext own = traceparent == null
                ? SpanContext.getInvalid()
                : Span.fromContext(parse(traceparent)).getSpanContext();
        MDC.put("orderId", orderId.toString());
        if (own.isValid()) {
            MDC.put("traceId", own.getTraceId());
        }
        logger.infof("Order %s %s", orderId, message);
        MDC.remove("orderId");
        if (batchTrace == null) {
            MDC.remove("traceId");
        } else {
            MDC.put("traceId", batchTrace);
        }
    }

    /** A span that goes on with the trace of a single event, or links the traces that a batch joins. */
    static Span startBatch(Tracer tracer, String topic, List<? extends Received<?>> batch) {
        SpanBuilder span = tracer.spanBuilder("process " + topic)
                .setSpanKind(SpanKind.CONSUMER)
                .setNoParent()
                .setAttribute("messaging.system", "kafka")
                .setAttribute("messaging.destination.name", topic)
                .setAttribute("messaging.batch.message_count", batch.size());
        List<Context> origins = batch.stream()
                .map(Received::traceparent)
                .filter(Objects::nonNull)
                .distinct()
                .map(Traces::parse)
                .toList();
        if (origins.size() == 1) {
            span.setParent(origins.get(0));
        } else {
            origins.forEach(origin -> span.addLink(Span.fromContext(origin).getSpanContext()));
        }
        return span.startSpan();
    }

    private static Context parse(String traceparent) {
        return W3CTraceContextPropagator.getInstance().extract(Context.root(), traceparent, ONLY_HEADER);
    }
}
