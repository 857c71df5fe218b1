package dev.discountdesk.console.home;

import dev.discountdesk.console.api.Query;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of order that wait for somebody. The home page and the search mean the same by each. */
public enum ToDo {
    APPROVAL("those that await approval"),
    REFUSED("refusals that nobody has dealt with"),
    DRAFT("drafts that are not submitted");

    private final String label;

    ToDo(String label) {
        this.label = label;
    }

    static Optional<ToDo> named(@Nullable String name) {
        return Stream.of(values()).filter(kind -> kind.name().equals(name)).findFirst();
    }

    public String label() {
        return label;
    }

    Query filter() {
        Query open = Query.of("withdrawn", false);
        return switch (this) {
            case APPROVAL -> Query.of("awaitingApproval", true);
            case REFUSED ->
                open.with("state", "INVALID").with("awaitingApproval", false).with("corrected", false);
            case DRAFT -> open.with("state", "DRAFT").with("awaitingVerdict", false);
        };
    }
}
