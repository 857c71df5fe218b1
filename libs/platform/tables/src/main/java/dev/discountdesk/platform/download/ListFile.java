package dev.discountdesk.platform.download;

import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list that comes as a page of JSON, or whole as CSV or a workbook with these columns.
 *
 * @param rowsOf gives the rows of one entry of the list
 */
public record ListFile<T>(String name, List<String> header, Function<T, Stream<List<?>>> rowsOf) {

    /** With one row for each entry. */
    public static <T> ListFile<T> of(String name, List<String> header, Function<T, List<?>> rowOf) {
        return new ListFile<>(name, header, entry -> Stream.of(rowOf.apply(entry)));
    }

    /**
     * Read the list's own parameters first, so that all faults are answered together.
     *
     * @param key reads a cursor
     */
    public <K> Uni<Response> answer(
            RoutingContext http,
            Parameters parameters,
            Function<List<String>, K> key,
            Function<PageRequest<K>, Uni<Page<T>>> pages) {
        PageRequest<K> page = parameters.page(key);
        parameters.check();
        return answer(http, () -> pages.apply(page), cursor -> pages.apply(PageRequest.largest(cursor, key)));
    }

    /** For a list that always fits one page. */
    public Uni<Response> answer(RoutingContext http, List<T> entries) {
        Uni<Page<T>> whole = Uni.createFrom().item(new Page<>(entries, null));
        return answer(http, () -> whole, cursor -> whole);
    }

    /** One row. Unlike {@link List#of}, it takes the nulls that stand for empty cells. */
    public static List<?> cells(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    private Uni<Response> answer(
            RoutingContext http, Supplier<Uni<Page<T>>> asked, Function<@Nullable String, Uni<Page<T>>> pages) {
        if (!ListDownload.isWanted(http)) {
            return asked.get()
                    .map(page ->
                            Response.ok(page, MediaType.APPLICATION_JSON_TYPE).build());
        }
        return new ListDownload<List<?>>(
                        name, header, cursor -> pages.apply(cursor).map(this::inRows), row -> row)
                .send(http);
    }

    private Page<List<?>> inRows(Page<T> page) {
        return new Page<>(page.items().stream().flatMap(rowsOf).toList(), page.next());
    }
}
