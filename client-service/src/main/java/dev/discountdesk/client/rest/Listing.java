package dev.discountdesk.client.rest;

import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;

/**
 * A list that comes as a page of JSON, or whole as CSV or a workbook.
 *
 * @param key reads a cursor
 */
public record Listing<K, T>(
        String fileName,
        List<String> header,
        Function<T, List<?>> row,
        Function<List<String>, K> key,
        Function<PageRequest<K>, Uni<Page<T>>> pages) {

    /** Read the list's own parameters first, so that all faults are answered together. */
    public Uni<Response> answer(RoutingContext http, Parameters parameters) {
        PageRequest<K> page = parameters.page(key);
        parameters.check();
        return ListDownload.isWanted(http)
                ? new ListDownload<>(fileName, header, cursor -> pages.apply(PageRequest.largest(cursor, key)), row)
                        .send(http)
                : pages.apply(page)
                        .map(found -> Response.ok(found, MediaType.APPLICATION_JSON_TYPE)
                                .build());
    }
}
