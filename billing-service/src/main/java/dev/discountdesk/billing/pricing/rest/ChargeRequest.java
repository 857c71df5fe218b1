package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.ChargedDays;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import java.util.function.Function;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

record ChargeRequest(
        @CodePointLength(max = Text.MAX_SHORT) @Nullable String id,
        @Required @Nullable String clientId,
        @Required @Nullable String service,
        @Required @Decimal @Nullable String amount,
        @Required @Nullable String currency,
        @Nullable String from,
        @Nullable String to) {
    /**
     * The charge, or null if it has a fault.
     *
     * @param ofClient where to report a fault of the client's id
     * @param duplicate where to report that an earlier charge has one of its days
     */
    @Nullable
    Charge toCharge(
            ChargedDays earlier, Faults faults, Faults ofClient, Function<ChargedDays.Overlap, Faults> duplicate) {
        ClientId client = ofClient.parse(clientId, ClientId::new);
        ServiceCode code = faults.at("service").parse(service, ServiceCode::single);
        SignedAmount signed = SignedAmount.read(amount, currency, faults);
        Period period = period(faults);
        if (client == null || code == null || (period == null && (from != null || to != null))) {
            return null;
        }
        boolean isNegative = SignedAmount.isNegative(signed, amount);
        earlier.add(client, code, isNegative, period)
                .ifPresent(overlap -> duplicate
                        .apply(overlap)
                        .add(
                                "DUPLICATE",
                                (isNegative ? "credits " : "charges ") + code + " of " + client
                                        + " a second time for one day. "
                                        + (overlap == ChargedDays.Overlap.OTHER
                                                ? "Give each its own from and to, or bill through POST /charges, which takes any number of charges for a day."
                                                : "One charge ends on the day on which another begins, and to is the last day that is charged."),
                                null));
        return signed == null ? null : new Charge(id, client, code, signed.size(), isNegative, period);
    }

    private @Nullable Period period(Faults faults) {
        Period period = faults.period(from, to);
        if ((from == null) == (to == null)) {
            return period;
        }
        faults.at(from == null ? "from" : "to")
                .add(
                        "REQUIRED",
                        "is required beside " + (from == null ? "to" : "from")
                                + ". Leave both out for the whole cycle.",
                        null);
        return null;
    }
}
