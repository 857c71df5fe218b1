package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.http.StalledReaders;
import dev.discountdesk.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** Sends a JSON answer in pieces, each written only when its turn comes: the whole text would not fit in memory. */
final class ChunkedJson {
    private static final int PIECES_AT_ONCE = 2;

    private final List<Supplier<Buffer>> pieces = new ArrayList<>();

    ChunkedJson text(String text) {
        pieces.add(() -> Buffer.buffer(text));
        return this;
    }

    /** Adds what stands between the brackets of one array. */
    <E> ChunkedJson entries(List<List<E>> slices, Function<E, ?> show) {
        int first = pieces.size();
        for (List<E> slice : slices) {
            boolean isFirst = pieces.size() == first;
            pieces.add(() -> {
                Buffer array =
                        Buffer.buffer(Json.writeBytes(slice.stream().map(show).toList()));
                // A comma takes the place of the opening bracket.
                return array.setByte(0, (byte) ',').slice(isFirst ? 1 : 0, array.length() - 1);
            });
        }
        return this;
    }

    /** The response that it gives has been sent already. */
    Uni<Response> send(RoutingContext http, int status, String type) {
        HttpServerResponse response =
                http.response().setStatusCode(status).setChunked(true).putHeader("Content-Type", type);
        return Slices.inTurn(
                        Slices.of(pieces, piece -> 1, PIECES_AT_ONCE),
                        some -> renderAll(some).chain(all -> Slices.inTurn(all, bytes -> write(response, bytes))))
                .chain(() -> Uni.createFrom().completionStage(response.end().toCompletionStage()))
                .onFailure()
                .recoverWithUni(() -> {
                    // Without its last chunk, a part cannot pass for the whole.
                    http.request().connection().close();
                    return Uni.createFrom().nothing();
                })
                .map(sent -> Response.status(status).build());
    }

    /** Over HTTP/2 a reader can stall its stream while the socket still flows, which {@link StalledReaders} does not see. */
    private static Uni<Void> write(HttpServerResponse response, Buffer bytes) {
        return Uni.createFrom()
                .completionStage(response.write(bytes)
                        .timeout(StalledReaders.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                        .toCompletionStage());
    }

    private static Uni<List<Buffer>> renderAll(List<Supplier<Buffer>> some) {
        return Uni.join()
                .all(some.stream().map(piece -> Offload.when(true, piece)).toList())
                .andFailFast();
    }
}
