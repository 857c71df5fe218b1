package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import jakarta.validation.Valid;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

record ChargesRequest(@Required @MaxEntries(5000) @Nullable List<@Valid NewChargeRequest> charges)
        implements Request<List<NewCharge>> {
    @Override
    public List<NewCharge> toCommand(Faults faults) {
        AtomicInteger index = new AtomicInteger();
        return faults.at("charges")
                .each(
                        charges,
                        (charge, place) -> charge.toCharge(index.getAndIncrement(), place, place.at("clientId")));
    }
}
