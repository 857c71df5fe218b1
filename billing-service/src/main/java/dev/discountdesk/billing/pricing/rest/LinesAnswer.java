package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.http.StalledReaders;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.problem.Fault;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends a call's lines as JSON or as a file, a chunk at a time: the text of a large answer would not fit in memory.
 *
 * @param <T> a line
 */
public final class LinesAnswer<T> {
    private static final int LINES_AND_PARTS_PER_CHUNK = 2000;
    private static final int REFUSALS_PER_CHUNK = 1000;
    private static final int CHUNKS_AT_ONCE = 2;

    /** How the lines and the answer around them are shown. */
    public interface Form<T> {
        int partCount(T line);

        Object json(T line);

        /** The whole answer. The lines must be its last field, and the refused charges, if it has any, its first list. */
        Object around(List<Fault> refused, List<Object> shown);

        List<String> header();

        List<?> cells(T line);
    }

    private final Form<T> form;
    private final List<List<T>> chunks;
    private final List<Refusal> refusals;
    private final Function<Refusal, Fault> faultOf;

    LinesAnswer(List<T> lines, Form<T> form) {
        this(lines, List.of(), RefusalProblems::inBody, form);
    }

    public LinesAnswer(List<T> lines, List<Refusal> refusals, Function<Refusal, Fault> faultOf, Form<T> form) {
        this.form = form;
        this.refusals = refusals;
        this.faultOf = faultOf;
        chunks = lines.isEmpty()
                ? List.of(lines)
                : Slices.of(lines, line -> 1 + form.partCount(line), LINES_AND_PARTS_PER_CHUNK);
    }

    public Uni<Response> send(RoutingContext http, String fileName) {
        if (ListDownload.isWanted(http)) {
            return new ListDownload<>(fileName, form.header(), this::chunkAt, form::cells).send(http);
        }
        if (chunks.size() == 1 && refusals.size() <= REFUSALS_PER_CHUNK) {
            return Offload.when(true, () -> Json.write(form.around(faults(refusals), shown(chunks.get(0)))))
                    .map(json ->
                            Response.ok(json, MediaType.APPLICATION_JSON_TYPE).build());
        }
        return Offload.when(true, this::pieces).chain(pieces -> stream(pieces, http));
    }

    /** The frame is the answer with both lists empty. The chunks go between their brackets. */
    private List<Supplier<String>> pieces() {
        String frame = Json.write(form.around(List.of(), List.of()));
        int refusedGap = frame.indexOf('[') + 1;
        int linesGap = frame.lastIndexOf(']');
        List<Supplier<String>> pieces = new ArrayList<>();
        pieces.add(() -> frame.substring(0, refusedGap));
        pieces.addAll(entries(Slices.of(refusals, refusal -> 1, REFUSALS_PER_CHUNK), this::faults));
        pieces.add(() -> frame.substring(refusedGap, linesGap));
        pieces.addAll(entries(chunks, this::shown));
        pieces.add(() -> frame.substring(linesGap));
        return pieces;
    }

    /** The text between the brackets of one JSON array. */
    private static <E> List<Supplier<String>> entries(List<List<E>> slices, Function<List<E>, List<?>> show) {
        List<Supplier<String>> pieces = new ArrayList<>();
        for (List<E> slice : slices) {
            String separator = pieces.isEmpty() ? "" : ",";
            pieces.add(() -> {
                String array = Json.write(show.apply(slice));
                return separator + array.substring(1, array.length() - 1);
            });
        }
        return pieces;
    }

    private static Uni<Response> stream(List<Supplier<String>> pieces, RoutingContext http) {
        HttpServerResponse response =
                http.response().setChunked(true).putHeader("Content-Type", MediaType.APPLICATION_JSON);
        return Slices.inTurn(
                        Slices.of(pieces, piece -> 1, CHUNKS_AT_ONCE),
                        some -> renderAll(some).chain(text -> write(response, text)))
                .chain(() -> Uni.createFrom().completionStage(response.end().toCompletionStage()))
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

    private static Uni<String> renderAll(List<Supplier<String>> some) {
        return Uni.join()
                .all(some.stream().map(piece -> Offload.when(true, piece)).toList())
                .andFailFast()
                .map(texts -> String.join("", texts));
    }

    private List<Fault> faults(List<Refusal> some) {
        return some.stream().map(faultOf).toList();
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
