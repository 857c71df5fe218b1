package dev.discountdesk.order.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.order.domain.ReversalStart;
import dev.discountdesk.platform.request.Parameters;

/** Reads {@code ?from}, for the reversal of an order and of an import alike. */
public final class ReversalParameters {
    private ReversalParameters() {}

    public static ReversalStart startOf(Parameters parameters) {
        return requireNonNullElse(parameters.query("from", ReversalStart::parse), ReversalStart.WHOLE);
    }
}
