package dev.discountdesk.platform.upload;

import io.vertx.ext.web.RoutingContext;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the notices on an uploaded file in a header, since an answer that is a file has no place for them. */
public final class NoticeHeader {
    private NoticeHeader() {}

    public static void put(RoutingContext http, Stream<String> codes) {
        String listed = codes.distinct().collect(Collectors.joining(","));
        if (!listed.isEmpty()) {
            http.response().putHeader("Discount-Desk-Notices", listed);
        }
    }
}
