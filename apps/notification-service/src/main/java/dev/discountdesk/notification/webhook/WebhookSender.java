package dev.discountdesk.notification.webhook;

import dev.discountdesk.notification.application.Sender;
import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.Outcome;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.tracing.TracingPolicy;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Posts to one webhook. It uses Vert.x's client, since a REST client would read an answer of any size. */
final class WebhookSender implements Sender {
    private static final int MAX_ANSWER_BYTES = 64 << 10;
    private static final int MAX_CONNECTIONS = 32;
    private static final int GONE = 410;
    /** Below the 5 s after which many servers close an idle connection. */
    private static final int KEEP_ALIVE_SECONDS = 3;
    /** Bad request, conflict, too large, and unprocessable. */
    private static final Set<Integer> ABOUT_THE_EVENT = Set.of(400, 409, 413, 422);

    private final Webhook webhook;
    private final Duration timeout;
    private final Vertx vertx;
    private final Clock clock;
    private final HttpClient client;

    WebhookSender(Webhook webhook, Duration timeout, Vertx vertx, Clock clock) {
        this.webhook = webhook;
        this.timeout = timeout;
        this.vertx = vertx;
        this.clock = clock;
        client = vertx.createHttpClient(new HttpClientOptions()
                .setMaxPoolSize(MAX_CONNECTIONS)
                .setKeepAliveTimeout(KEEP_ALIVE_SECONDS)
                .setConnectTimeout(Math.toIntExact(timeout.toMillis()))
                .setTracingPolicy(TracingPolicy.IGNORE));
    }

    @Override
    public String destination() {
        return webhook.name();
    }

    @Override
    public Set<String> types() {
        return webhook.types();
    }

    @Override
    public Uni<Outcome> send(Delivery delivery) {
        return Uni.createFrom().completionStage(() -> post(delivery).toCompletionStage());
    }

    /** The status settles the outcome. The body is read only so that the connection can be used again. */
    private Future<Outcome> post(Delivery delivery) {
        Promise<Outcome> outcome = Promise.promise();
        Promise<Void> deadline = Promise.promise();
        long timer = vertx.setTimer(timeout.toMillis(), unused -> {
            outcome.tryComplete(Outcome.failed("No answer within " + timeout.toMillis() + " ms."));
            deadline.complete();
        });
        client.request(signedRequest(delivery))
                .onSuccess(request -> deadline.future().onSuccess(unused -> request.reset()))
                .compose(request -> exchange(request, delivery.body(), outcome))
                .onFailure(failure -> outcome.tryComplete(Outcome.failed(failure)))
                .onComplete(unused -> vertx.cancelTimer(timer));
        return outcome.future();
    }

    private Future<Void> exchange(HttpClientRequest request, String body, Promise<Outcome> outcome) {
        return request.send(body).compose(response -> {
            AtomicLong read = new AtomicLong();
            response.handler(chunk -> {
                if (read.addAndGet(chunk.length()) > MAX_ANSWER_BYTES) {
                    request.reset();
                }
            });
            outcome.tryComplete(outcomeOf(response));
            return response.end();
        });
    }

    private RequestOptions signedRequest(Delivery delivery) {
        long timestamp = clock.instant().getEpochSecond();
        return new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setAbsoluteURI(webhook.url().toASCIIString())
                .setFollowRedirects(false)
                .setConnectTimeout(timeout.toMillis())
                .putHeader("Content-Type", "application/cloudevents+json; charset=utf-8")
                .putHeader("User-Agent", "discount-desk")
                .putHeader("webhook-id", delivery.messageId())
                .putHeader("webhook-timestamp", Long.toString(timestamp))
                .putHeader(
                        "webhook-signature", webhook.signer().sign(delivery.messageId(), timestamp, delivery.body()));
    }

    private Outcome outcomeOf(HttpClientResponse response) {
        if (response.statusCode() / 100 == 2) {
            return Outcome.DELIVERED;
        }
        if (response.statusCode() == GONE) {
            return new Outcome(
                    Outcome.Kind.GONE,
                    "The answer was 410, so nothing more is sent to this webhook until a retry.",
                    Duration.ZERO);
        }
        String reason = "The answer was " + response.statusCode() + ".";
        Duration retryAfter = RetryAfter.parse(response.getHeader("Retry-After"), clock.instant());
        return ABOUT_THE_EVENT.contains(response.statusCode())
                ? Outcome.rejected(reason, retryAfter)
                : new Outcome(Outcome.Kind.FAILED, reason, retryAfter);
    }
}
