package dev.discountdesk.billing.rest;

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
 * Answers a list with a page of JSON, or whole as a file.
 *
 * @param key reads a cursor
 */
public record ListAnswer<K, T extends ListAnswer.Item>(
        String fileName,
        List<String> header,
        Function<List<String>, K> key,
        Function<PageRequest<K>, Uni<Page<T>>> pages) {
    /** An entry as JSON shows it. */
    public interface Item {
        /** Its row in a file. */
        List<?> cells();
    }

    /** Reads the last of the parameters, and checks them all. */
    public Uni<Response> send(RoutingContext http, Parameters parameters) {
        PageRequest<K> page = parameters.page(key);
        parameters.check();
        if (ListDownload.isWanted(http)) {
            return new ListDownload<T>(
                            fileName, header, cursor -> pages.apply(PageRequest.largest(cursor, key)), Item::cells)
                    .send(http);
        }
        return pages.apply(page)
                .map(found ->
                        Response.ok(found, MediaType.APPLICATION_JSON_TYPE).build());
    }
}
