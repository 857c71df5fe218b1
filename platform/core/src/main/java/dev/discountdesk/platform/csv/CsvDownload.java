package dev.discountdesk.platform.csv;

import dev.discountdesk.platform.paging.Page;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.MIMEHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Streams a whole list as CSV, one page in memory at a time. A failure after the first page breaks the connection
 * before the last chunk, so that a part cannot pass for the whole.
 *
 * @param pages gives the page after a cursor, or the first for null
 */
public record CsvDownload<T>(
        String fileName,
        List<String> header,
        Function<@Nullable String, Uni<Page<T>>> pages,
        Function<T, List<?>> row) {
    public static final String MEDIA_TYPE = "text/csv";

    private static final Logger LOG = Logger.getLogger(CsvDownload.class);

    /** Whether the caller likes CSV better than JSON. */
    public static boolean isWanted(RoutingContext http) {
        // The types come sorted by weight.
        return http.parsedHeaders().accept().stream()
                .filter(type -> type.weight() > 0)
                .map(MIMEHeader::value)
                .filter(type -> type.equalsIgnoreCase(MEDIA_TYPE) || type.equalsIgnoreCase("application/json"))
                .findFirst()
                .filter(MEDIA_TYPE::equalsIgnoreCase)
                .isPresent();
    }

    /** Writes the file. The response that it gives has been sent already. */
    public Uni<Response> send(RoutingContext http) {
        HttpServerResponse response = http.response();
        AtomicReference<String> cursor = new AtomicReference<>();
        return Multi.createBy()
                .repeating()
                .uni(() -> pages.apply(cursor.get())
                        .invoke(page -> cursor.set(page.next()))
                        .call(page -> write(page, response)))
                .whilst(page -> page.next() != null)
                .onItem()
                .ignoreAsUni()
                .chain(() -> Uni.createFrom().completionStage(response.end().toCompletionStage()))
                .onFailure(failure -> response.headWritten())
                .recoverWithUni(failure -> {
                    LOG.warnf("%s broke off: %s", fileName, failure.toString());
                    http.request().connection().close();
                    return Uni.createFrom().nothing();
                })
                .map(sent -> Response.ok().build());
    }

    private Uni<Void> write(Page<T> page, HttpServerResponse response) {
        StringBuilder rows = new StringBuilder();
        if (!response.headWritten()) {
            response.setChunked(true)
                    .putHeader("Content-Type", MEDIA_TYPE + "; charset=utf-8")
                    .putHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
            Csv.appendRow(rows, header);
        }
        page.items().forEach(item -> Csv.appendRow(rows, row.apply(item)));
        // Completes when the socket has taken the rows, so a slow reader slows the reading down.
        return Uni.createFrom().completionStage(response.write(rows.toString()).toCompletionStage());
    }
}
