package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.http.StalledReaders;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.paging.Page;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sends a call's lines as JSON or as a file, a chunk at a time: the text of a large answer would not fit in memory.
 *
 * @param <T> a line
 */
public final class LinesAnswer<T> {
    private static final int LINES_AND_PARTS_PER_CHUNK = 2000;
    private static final int CHUNKS_AT_ONCE = 2;

    /** How the lines and the answer around them are shown. */
    public interface Form<T> {
        int partCount(T line);

        Object json(T line);

        /** The whole answer, with these as its lines. They must be its last field. */
        Object around(List<Object> shown);

        List<String> header();

        List<?> cells(T line);
    }

    private final Form<T> form;
    private final List<List<T>> chunks;

    public LinesAnswer(List<T> lines, Form<T> form) {
        this.form = form;
        chunks = lines.isEmpty()
                ? List.of(lines)
                : Slices.of(lines, line -> 1 + form.partCount(line), LINES_AND_PARTS_PER_CHUNK);
    }

    public Uni<Response> send(RoutingContext http, String fileName) {
        if (ListDownload.isWanted(http)) {
            return new ListDownload<>(fileName, form.header(), this::chunkAt, form::cells).send(http);
        }
        if (chunks.size() == 1) {
            return Offload.when(true, () -> Json.write(form.around(shown(chunks.get(0)))))
                    .map(json ->
                            Response.ok(json, MediaType.APPLICATION_JSON_TYPE).build());
        }
        return Offload.when(true, () -> Json.write(form.around(List.of()))).chain(frame -> stream(frame, http));
    }

    /** The frame is the answer with an empty list of lines, its last field. The chunks go between the brackets. */
    private Uni<Response> stream(String frame, RoutingContext http) {
        int gap = frame.lastIndexOf(']');
        HttpServerResponse response =
                http.response().setChunked(true).putHeader("Content-Type", MediaType.APPLICATION_JSON);
        return Slices.inTurn(
                        Slices.of(chunks, chunk -> 1, CHUNKS_AT_ONCE),
                        some -> renderAll(some)
                                .chain(text -> write(
                                        response, (response.headWritten() ? "," : frame.substring(0, gap)) + text)))
                .chain(() -> Uni.createFrom()
                        .completionStage(response.end(frame.substring(gap)).toCompletionStage()))
                .onFailure()
                .recoverWithUni(() -> {
                    // Without its last chunk, a part cannot pass for the whole.
                    http.request().connection().close();
                    return Uni.createFrom().nothing();
                })
                .map(sent -> Response.ok().build());
    }

    /** Fails when {@link StalledReaders} hangs up on a caller who has stopped reading. */
    private static Uni<Void> write(HttpServerResponse response, String text) {
        return Uni.createFrom().completionStage(response.write(text).toCompletionStage());
    }

    private Uni<String> renderAll(List<List<T>> some) {
        return Uni.join()
                .all(some.stream()
                        .map(chunk -> Offload.when(true, () -> json(chunk)))
                        .toList())
                .andFailFast()
                .map(texts -> String.join(",", texts));
    }

    private String json(List<T> chunk) {
        String array = Json.write(shown(chunk));
        return array.substring(1, array.length() - 1);
    }

    private List<Object> shown(List<T> chunk) {
        return chunk.stream().map(form::json).toList();
    }

    private Uni<Page<T>> chunkAt(@Nullable String cursor) {
        int index = cursor == null ? 0 : Integer.parseInt(cursor);
        return Uni.createFrom()
                .item(new Page<>(chunks.get(index), index + 1 < chunks.size() ? Integer.toString(index + 1) : null));
    }
}
