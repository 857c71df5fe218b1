package dev.discountdesk.billing.rest;

import dev.discountdesk.billing.application.BillCycles;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.internal.BillCalendar;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** What validation-service asks of this one. */
@Path("/internal")
public class InternalResource {
    private final BillCycles cycles;

    InternalResource(BillCycles cycles) {
        this.cycles = cycles;
    }

    @GET
    @Path("calendar")
    @RolesAllowed(Roles.VALIDATION_SERVICE)
    public Uni<BillCalendar> calendar() {
        return cycles.calendar();
    }
}
