package dev.discountdesk.console.api;

import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestResponse;

/** A resource with the ETag that an edit sends back, so that it cannot overwrite somebody else's. */
public record Tagged<T>(T value, String etag) {

    static <T> Tagged<T> of(RestResponse<T> answer) {
        return new Tagged<>(answer.getEntity(), Objects.toString(answer.getHeaderString(HttpHeaders.ETAG), ""));
    }
}
