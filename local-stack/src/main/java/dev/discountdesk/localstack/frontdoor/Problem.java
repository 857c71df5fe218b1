package dev.discountdesk.localstack.frontdoor;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;

/** The answers that the launcher gives in a service's stead, in the services' format. */
enum Problem {
    MALFORMED_REQUEST(400, "The request is malformed"),
    FOREIGN_HOST(403, "The host is not this machine"),
    FOREIGN_ORIGIN(403, "The request comes from another site"),
    NOT_FOUND(404, "There is no such resource"),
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
        return response.end(JsonObject.of("title", title, "status", status, "code", name(), "detail", detail)
                .toBuffer());
    }
}
