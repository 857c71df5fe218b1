package dev.discountdesk.console.discounts;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Query;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** What the list of discounts is narrowed by. The page's parameters are the API's own. */
public record DiscountFilter(Query query) {

    private static final List<String> PARAMETERS =
            List.of("type", "service", "clientId", "endsFrom", "endsTo", "openEnded", "activeOn");

    /** A usual question, as a link that keeps the type, the service and the client. */
    public record View(String name, Address address, boolean current) {}

    static DiscountFilter of(UriInfo request) {
        Query query = Query.NONE;
        for (String name : PARAMETERS) {
            query = query.with(name, request.getQueryParameters().getFirst(name));
        }
        return new DiscountFilter(query);
    }

    public String value(String name) {
        return query.parameters().getOrDefault(name, "");
    }

    public Address after(String cursor) {
        return new Address("/discounts", query).with("after", cursor);
    }

    public Address file(String extension) {
        return new Address("/discounts/all." + extension, query);
    }

    List<View> views(LocalDate today) {
        Query kept = Query.of("type", value("type"))
                .with("service", value("service"))
                .with("clientId", value("clientId"));
        YearMonth month = YearMonth.from(today);
        return List.of(
                view("All", kept),
                view("Active today", kept.with("activeOn", today)),
                view("Ending this month", endingIn(month, kept)),
                view("Ending next month", endingIn(month.plusMonths(1), kept)),
                view("Never ending", kept.with("openEnded", true)));
    }

    private static Query endingIn(YearMonth month, Query kept) {
        return kept.with("endsFrom", month.atDay(1)).with("endsTo", month.atEndOfMonth());
    }

    private View view(String name, Query narrowed) {
        return new View(name, new Address("/discounts", narrowed), narrowed.equals(query));
    }
}
