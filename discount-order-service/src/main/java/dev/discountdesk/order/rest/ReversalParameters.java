package dev.discountdesk.order.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.order.domain.ReversalStart;
import dev.discountdesk.platform.request.Parameters;
import io.vertx.ext.web.RoutingContext;

/** Reads {@code ?from}, for the reversal of an order and of an import alike. */
public final class ReversalParameters {
    private ReversalParameters() {}

    public static ReversalStart startOf(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        ReversalStart start = parameters.query("from", ReversalStart::parse);
        parameters.check();
        return requireNonNullElse(start, ReversalStart.WHOLE);
    }
}
