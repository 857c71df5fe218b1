package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.problem.Fault;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sends a call's lines as JSON or as a file, a chunk at a time: the text of a large answer would not fit in memory.
 *
 * @param <T> a line
 */
public final class LinesAnswer<T> {
    private static final int LINES_AND_PARTS_PER_CHUNK = 2000;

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
        if (chunks.size() == 1 && refusals.size() <= RefusalProblems.PER_CHUNK) {
            return Offload.when(
                            true,
                            () -> Json.write(form.around(
                                    refusals.stream().map(faultOf).toList(),
                                    chunks.get(0).stream().map(form::json).toList())))
                    .map(json ->
                            Response.ok(json, MediaType.APPLICATION_JSON_TYPE).build());
        }
        return Offload.when(true, this::inChunks).chain(json -> json.send(http, 200, MediaType.APPLICATION_JSON));
    }

    /** The frame is the answer with both lists empty. The chunks go between their brackets. */
    private ChunkedJson inChunks() {
        String frame = Json.write(form.around(List.of(), List.of()));
        int refusedGap = frame.indexOf('[') + 1;
        int linesGap = frame.lastIndexOf(']');
        return new ChunkedJson()
                .text(frame.substring(0, refusedGap))
                .entries(Slices.of(refusals, refusal -> 1, RefusalProblems.PER_CHUNK), faultOf)
                .text(frame.substring(refusedGap, linesGap))
                .entries(chunks, form::json)
                .text(frame.substring(linesGap));
    }

    private Uni<Page<T>> chunkAt(@Nullable String cursor) {
        int index = cursor == null ? 0 : Integer.parseInt(cursor);
        return Uni.createFrom()
                .item(new Page<>(chunks.get(index), index + 1 < chunks.size() ? Integer.toString(index + 1) : null));
    }
}
