package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.ChargedDays;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;

record PricingRequest(
        @Required @MaxEntries(PricingRequest.MAX_CHARGES) @Nullable
        List<@Valid ChargeRequest> charges) implements Request<List<Charge>> {
    static final int MAX_CHARGES = 5000;

    @Override
    public List<Charge> toCommand(Faults faults) {
        ChargedDays earlier = new ChargedDays();
        return faults.at("charges")
                .each(
                        charges,
                        (charge, place) -> charge.toCharge(earlier, place, place.at("clientId"), overlap -> place));
    }
}
