package dev.discountdesk.billing.rest;

import dev.discountdesk.billing.domain.Charge;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import jakarta.validation.Valid;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

record PricingRequest(@Required @MaxEntries(5000) @Nullable List<@Valid ChargeRequest> charges)
        implements Request<List<Charge>> {
    record ChargeRequest(
            @Required @Nullable String clientId,
            @Required @Nullable String service,
            @Required @Decimal @Nullable String amount,
            @Required @Nullable String currency) {}

    private record Billed(ClientId client, ServiceCode service) {}

    @Override
    public List<Charge> toCommand(Faults faults) {
        Set<Billed> seen = new HashSet<>();
        return faults.at("charges").each(charges, (charge, place) -> {
            ClientId client = place.at("clientId").parse(charge.clientId(), ClientId::new);
            ServiceCode service = place.at("service").parse(charge.service(), ServiceCode::new);
            Money amount = place.money(charge.amount(), charge.currency(), Money::inRange);
            if (client == null || service == null) {
                return null;
            }
            if (!seen.add(new Billed(client, service))) {
                place.add("DUPLICATE", "charges " + service + " of " + client + " a second time.", null);
            }
            return amount == null ? null : new Charge(client, service, amount);
        });
    }
}
