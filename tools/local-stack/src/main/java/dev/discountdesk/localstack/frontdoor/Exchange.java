package dev.discountdesk.localstack.frontdoor;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request on its way to a replica and its answer on the way back. Both stream, at the pace of the slower side. */
final class Exchange {
    private static final long SILENCE_MILLIS = Duration.ofMinutes(5).toMillis();
    private static final List<String> HOP_BY_HOP = List.of(
            "connection",
            "keep-alive",
            "proxy-connection",
            "te",
            "trailer",
            "transfer-encoding",
            "upgrade",
            "http2-settings",
            "expect");

    private final HttpServerRequest request;
    private final HttpClient client;
    private final Upstream upstream;
    private final String uri;
    private final Iterator<Upstream.Replica> candidates;
    private final boolean chunked;
    private final boolean hasBody;
    private @Nullable HttpClientRequest outgoing;

    private Exchange(HttpServerRequest request, HttpClient client, Upstream upstream, String uri) {
        this.request = request;
        this.client = client;
        this.upstream = upstream;
        this.uri = uri;
        this.candidates = upstream.candidates();
        this.chunked = request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
        this.hasBody = chunked || !"0".equals(requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "0"));
    }

    static void forward(HttpServerRequest request, HttpClient client, Upstream upstream) {
        forward(
                request,
                client,
                upstream,
                request.query() == null ? request.path() : request.path() + "?" + request.query());
    }

    static void forward(HttpServerRequest request, HttpClient client, Upstream upstream, String uri) {
        new Exchange(request, client, upstream, uri).begin();
    }

    private void begin() {
        if (hasBody) {
            request.pause();
        }
        request.response().closeHandler(callerLeft -> abandonUpstream());
        tryNextReplica();
    }

    private void tryNextReplica() {
        if (request.response().closed()) {
            return;
        }
        if (!candidates.hasNext()) {
            unavailable(upstream.name() + " is not answering. Try again shortly.");
            return;
        }
        RequestOptions options = new RequestOptions()
                .setServer(candidates.next().address())
                .setMethod(request.method())
                .setURI(uri)
                .setIdleTimeout(SILENCE_MILLIS);
        client.request(options).onComplete(this::send, nothingWasSent -> tryNextReplica());
    }

    private void send(HttpClientRequest connected) {
        outgoing = connected;
        // Every failure also fails the response's future.
        connected.exceptionHandler(failure -> {});
        if (request.response().closed()) {
            abandonUpstream();
            return;
        }
        copyEndToEnd(request.headers(), connected.headers());
        connected.response().onComplete(this::relay, failure -> noAnswer());
        if (hasBody) {
            request.pipe()
                    .endOnFailure(false)
                    .to(connected.setChunked(chunked))
                    .onFailure(failure -> discardRestOfBody());
        } else {
            connected.end();
        }
    }

    private void noAnswer() {
        if (!hasBody && request.method().equals(HttpMethod.GET)) {
            tryNextReplica();
        } else if (!request.response().closed()) {
            unavailable(
                    upstream.name() + " closed the connection before it answered. The request may have taken effect.");
        }
    }

    private void relay(HttpClientResponse answer) {
        HttpServerResponse response = request.response().setStatusCode(answer.statusCode());
        copyEndToEnd(answer.headers(), response.headers());
        if (!answer.headers().contains(HttpHeaders.CONTENT_LENGTH) && mayHaveBody(answer.statusCode())) {
            response.setChunked(true);
        }
        answer.pipe().endOnFailure(false).to(response).onComplete(relayed -> {
            if (relayed.failed()) {
                // Ending the answer would pass off half an export as the whole.
                abandonUpstream();
                request.connection().close();
            } else if (hasBody && !request.isEnded()) {
                discardRestOfBody();
                abandonUpstream();
            }
        });
    }

    private boolean mayHaveBody(int status) {
        return status != 204 && status != 304 && !request.method().equals(HttpMethod.HEAD);
    }

    private void unavailable(String detail) {
        discardRestOfBody();
        Problem.SERVICE_UNAVAILABLE.answer(request, detail);
    }

    /** Many callers read no answer until they have sent everything. */
    private void discardRestOfBody() {
        if (!request.isEnded()) {
            request.handler(null).endHandler(null).resume();
        }
    }

    private void abandonUpstream() {
        if (outgoing != null) {
            outgoing.reset();
        }
    }

    private static void copyEndToEnd(MultiMap from, MultiMap to) {
        to.addAll(from);
        HOP_BY_HOP.forEach(to::remove);
    }
}
