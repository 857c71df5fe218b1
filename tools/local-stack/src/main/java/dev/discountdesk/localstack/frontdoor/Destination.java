package dev.discountdesk.localstack.frontdoor;

import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpServerRequest;

/** Takes charge of a request that a listener has admitted. */
@FunctionalInterface
public interface Destination {
    void accept(HttpServerRequest request, HttpClient client);
}
