package dev.discountdesk.platform.download;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.http.StalledReaders;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.spreadsheets.write.Csv;
import dev.discountdesk.spreadsheets.write.TableWriter;
import dev.discountdesk.spreadsheets.write.WorkbookWriter;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Streams a whole list as CSV, or as a workbook if the caller prefers that, two pages in memory at a time. A failure
 * after the first page breaks the connection before the last chunk, so that a part cannot pass for the whole.
 *
 * @param fileName that of the CSV form
 * @param pages gives the page after a cursor, or the first for null
 * @param row gives days as {@link java.time.LocalDate} and decimals as {@link java.math.BigDecimal}; the rest is text
 */
public record ListDownload<T>(
        String fileName,
        List<String> header,
        Function<@Nullable String, Uni<Page<T>>> pages,
        Function<T, List<?>> row) {
    public static final String CSV_TYPE = "text/csv";
    public static final String WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final Logger LOG = Logger.getLogger(ListDownload.class);

    /** Whether the caller likes a file better than JSON. */
    public static boolean isWanted(RoutingContext http) {
        return isChosen(http, CSV_TYPE) || isChosen(http, WORKBOOK_TYPE);
    }

    /** Writes the file. The response that it gives has been sent already. */
    public Uni<Response> send(RoutingContext http) {
        if (!isChosen(http, WORKBOOK_TYPE)) {
            return send(http, CSV_TYPE + "; charset=utf-8", fileName, Csv::write);
        }
        return requireFitsASheet()
                .chain(() ->
                        send(http, WORKBOOK_TYPE, fileName.replaceFirst("\\.csv$", ".xlsx"), new WorkbookWriter()));
    }

    /** Walks the list once without sending it, because a refusal has to come before the first byte. */
    Uni<Void> requireFitsASheet() {
        AtomicLong rows = new AtomicLong(1);
        return eachPage(page -> {
            if (rows.addAndGet(page.items().size()) > WorkbookWriter.MAX_ROWS) {
                throw Problem.of(
                                406,
                                "TOO_MANY_ROWS",
                                "The list does not fit a workbook",
                                "A sheet holds 1,048,575 rows below its header. Take the CSV file, with Accept: text/csv.")
                        .exception();
            }
            return Uni.createFrom().voidItem();
        });
    }

    private Uni<Response> send(RoutingContext http, String type, String name, TableWriter writer) {
        HttpServerResponse response = http.response();
        return eachPage(page -> {
                    boolean isFirst = !response.headWritten();
                    // The event loop is then free to fetch the next page.
                    return Offload.when(true, () -> writer.write(rows(page, isFirst), page.next() == null))
                            .chain(bytes -> write(response, type, name, bytes));
                })
                .chain(() -> Uni.createFrom().completionStage(response.end().toCompletionStage()))
                .onFailure(failure -> response.headWritten())
                .recoverWithUni(failure -> {
                    LOG.warnf("%s broke off: %s", name, failure.toString());
                    http.request().connection().close();
                    return Uni.createFrom().nothing();
                })
                .map(sent -> Response.ok().build());
    }

    /** Each page is fetched while the one before it is used. */
    private Uni<Void> eachPage(Function<Page<T>, Uni<?>> use) {
        AtomicReference<Uni<Page<T>>> coming =
                new AtomicReference<>(Uni.createFrom().deferred(() -> pages.apply(null)));
        return Multi.createBy()
                .repeating()
                .uni(() -> requireNonNull(coming.get())
                        .invoke(page -> {
                            if (page.next() != null) {
                                coming.set(Uni.createFrom()
                                        .completionStage(
                                                pages.apply(page.next()).subscribeAsCompletionStage()));
                            }
                        })
                        .call(use))
                .whilst(page -> page.next() != null)
                .onItem()
                .ignoreAsUni();
    }

    private List<List<?>> rows(Page<T> page, boolean withHeader) {
        List<List<?>> rows = new ArrayList<>();
        if (withHeader) {
            rows.add(header);
        }
        page.items().forEach(item -> rows.add(row.apply(item)));
        return rows;
    }

    /** Completes when the socket has taken the bytes, so a slow reader slows the reading down. */
    private static Uni<Void> write(HttpServerResponse response, String type, String name, byte[] bytes) {
        if (!response.headWritten()) {
            response.setChunked(true)
                    .putHeader("Content-Type", type)
                    .putHeader("Content-Disposition", "attachment; filename=\"" + name + "\"");
        }
        // Over HTTP/2 a reader can stall its stream while the socket still flows, which StalledReaders does not see.
        return Uni.createFrom()
                .completionStage(response.write(Buffer.buffer(bytes))
                        .timeout(StalledReaders.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                        .toCompletionStage());
    }

    /** {@code Negotiation} has left one type in the header. */
    private static boolean isChosen(RoutingContext http, String type) {
        return type.equals(http.request().getHeader("Accept"));
    }
}
