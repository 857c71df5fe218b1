package dev.discountdesk.billing.rest;

import dev.discountdesk.billing.application.Calendars;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.BillGroupHistory;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Set;
import org.jboss.resteasy.reactive.RestQuery;

/** What validation-service asks of this one. */
@Path("/internal")
public class InternalResource {
    private final Calendars calendars;

    InternalResource(Calendars calendars) {
        this.calendars = calendars;
    }

    @POST
    @Path("calendar")
    @RolesAllowed(Roles.VALIDATION_SERVICE)
    public Uni<BillCalendar> calendar(BillCalendar.Request request, @RestQuery boolean outline) {
        return outline ? calendars.outline(request) : calendars.whole(request);
    }

    /** For a validator of the first format. client-service shows it only clients that were always in the default group. */
    @GET
    @Path("calendar")
    @RolesAllowed(Roles.VALIDATION_SERVICE)
    public Uni<BillCalendar> defaultCalendar() {
        return calendars.whole(new BillCalendar.Request(BillGroupHistory.ALWAYS_DEFAULT.memberships(), Set.of()));
    }
}
