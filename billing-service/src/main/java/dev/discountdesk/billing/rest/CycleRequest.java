package dev.discountdesk.billing.rest;

import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import org.jspecify.annotations.Nullable;

record CycleRequest(
        @Required @Nullable String from, @Required @Nullable String to) implements Request<Period> {
    @Override
    public @Nullable Period toCommand(Faults faults) {
        return faults.period(from, to);
    }
}
