package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.PricedCharge;
import dev.discountdesk.billing.pricing.domain.Total;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.paging.Page;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends priced lines as JSON or as a file, a chunk at a time: the text of a large answer would not fit in memory. */
final class PricingAnswer {
    private static final List<String> HEADER = List.of(
            "id",
            "clientId",
            "service",
            "currency",
            "from",
            "to",
            "amount",
            "discount",
            "net",
            "discountIds",
            "parts",
            "unused");
    private static final int LINES_AND_PARTS_PER_CHUNK = 2000;
    private static final int CHUNKS_AT_ONCE = 2;
    private static final Duration WRITE_TIMEOUT = Duration.ofSeconds(30);

    private final List<PricedCharge> lines;
    private final @Nullable ChargeFile file;
    private final List<List<PricedCharge>> chunks;

    PricingAnswer(List<PricedCharge> lines, @Nullable ChargeFile file) {
        this.lines = lines;
        this.file = file;
        chunks = lines.isEmpty()
                ? List.of(lines)
                : Slices.of(lines, line -> 1 + line.parts().size(), LINES_AND_PARTS_PER_CHUNK);
    }

    Uni<Response> send(RoutingContext http, String fileName) {
        if (ListDownload.isWanted(http)) {
            return new ListDownload<>(fileName, HEADER, this::chunkAt, PricingAnswer::cells).send(http);
        }
        if (chunks.size() == 1) {
            return Uni.createFrom()
                    .item(Response.ok(viewWith(lines), MediaType.APPLICATION_JSON_TYPE)
                            .build());
        }
        return Offload.when(true, () -> Json.write(viewWith(List.of()))).chain(frame -> stream(frame, http));
    }

    private PricingView viewWith(List<PricedCharge> shown) {
        return new PricingView(
                file == null ? null : file.ignoredColumns(),
                file == null ? null : file.notices(),
                Total.of(lines).stream().map(PricingView.TotalView::of).toList(),
                shown.stream().map(PricingView.Line::of).toList());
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

    private static Uni<Void> write(HttpServerResponse response, String text) {
        return Uni.createFrom()
                .completionStage(response.write(text)
                        .timeout(WRITE_TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                        .toCompletionStage());
    }

    private static Uni<String> renderAll(List<List<PricedCharge>> some) {
        return Uni.join()
                .all(some.stream()
                        .map(chunk -> Offload.when(true, () -> json(chunk)))
                        .toList())
                .andFailFast()
                .map(texts -> String.join(",", texts));
    }

    private static String json(List<PricedCharge> chunk) {
        String array = Json.write(chunk.stream().map(PricingView.Line::of).toList());
        return array.substring(1, array.length() - 1);
    }

    private Uni<Page<PricedCharge>> chunkAt(@Nullable String cursor) {
        int index = cursor == null ? 0 : Integer.parseInt(cursor);
        return Uni.createFrom()
                .item(new Page<>(chunks.get(index), index + 1 < chunks.size() ? Integer.toString(index + 1) : null));
    }

    private static List<?> cells(PricedCharge line) {
        Charge charge = line.charge();
        return Arrays.asList(
                charge.id(),
                charge.clientId(),
                charge.service(),
                charge.currency(),
                line.period().from(),
                line.period().lastDay(),
                charge.amount(),
                line.discount(),
                line.net(),
                line.discountIds().stream().map(UUID::toString).collect(Collectors.joining(" ")),
                line.parts().stream()
                        .map(part -> part.type() + ": " + part.amount().toPlainString())
                        .collect(Collectors.joining(" | ")),
                line.parts().stream()
                        .map(PricedCharge.Part::unused)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal::add)
                        .orElse(null));
    }
}
