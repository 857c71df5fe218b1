package dev.discountdesk.localstack.frontdoor;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import java.util.Locale;

/** The answers that the launcher gives in a service's stead, in the services' format. */
enum Problem {
    MALFORMED_REQUEST(400, "The request is malformed"),
    FOREIGN_HOST(403, "Not allowed"),
    FOREIGN_ORIGIN(403, "Not allowed"),
    NOT_FOUND(404, "Not found"),
    URI_TOO_LONG(414, "The URL is too long"),
    HEADERS_TOO_LARGE(431, "The headers are too large"),
    SERVICE_UNAVAILABLE(503, "The service is unavailable");

    private final int status;
    private final String title;

    Problem(int status, String title) {
        this.status = status;
        this.title = title;
    }

    Future<Void> answer(HttpServerRequest request, String detail) {
        HttpServerResponse response = request.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/problem+json");
        if (this == SERVICE_UNAVAILABLE) {
            response.putHeader(HttpHeaders.RETRY_AFTER, "2");
        }
        String type =
                "urn:discount-desk:problem:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
        return response.end(
                JsonObject.of("type", type, "title", title, "status", status, "code", name(), "detail", detail)
                        .toBuffer());
    }
}
