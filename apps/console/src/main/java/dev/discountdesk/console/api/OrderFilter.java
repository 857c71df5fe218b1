package dev.discountdesk.console.api;

import org.jspecify.annotations.Nullable;

/** Narrows a list of orders. What is absent does not narrow it. */
public record OrderFilter(
        @Nullable String clientId,
        @Nullable String state,
        @Nullable String reference,
        @Nullable String importId) {

    public Query query() {
        return Query.of("clientId", clientId)
                .with("state", state)
                .with("reference", reference)
                .with("importId", importId);
    }

    public boolean narrows() {
        return !query().equals(Query.NONE);
    }
}
