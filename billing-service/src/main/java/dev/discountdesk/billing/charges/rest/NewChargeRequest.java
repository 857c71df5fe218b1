package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.pricing.rest.SignedAmount;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import jakarta.validation.constraints.NotBlank;
import java.util.function.Function;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

record NewChargeRequest(
        @NotBlank @CodePointLength(max = Text.MAX_SHORT) @Nullable
        String id,

        @Required @Nullable String clientId,
        @Required @Nullable String service,
        @Nullable String kind,
        @Required @Decimal @Nullable String amount,
        @Required @Nullable String currency,
        @Nullable String from,
        @Nullable String to,
        @CodePointLength(max = Text.MAX_SHORT) @Nullable String refunds,
        @CodePointLength(max = Text.MAX_SHORT) @Nullable String reference) {
    private static final Function<String, ChargeKind> KIND = Parameters.oneOf(ChargeKind.class);

    /**
     * The charge. It counts only if no fault was reported.
     *
     * @param ofClient where to report a fault of the client's id
     */
    @Nullable
    NewCharge toCharge(int index, Faults faults, Faults ofClient) {
        ClientId client = ofClient.parse(clientId, ClientId::new);
        ServiceCode code = faults.at("service").parse(service, ServiceCode::single);
        ChargeKind chosen = kind == null && refunds == null
                ? ChargeKind.RECURRING
                : faults.at("kind").parse(kind, KIND);
        SignedAmount signed = SignedAmount.read(amount, currency, faults);
        if (signed != null && !signed.isNegative()) {
            faults.at("refunds").forbid(refunds, "is allowed beside a negative amount only.");
        }
        Period days = days(chosen, faults);
        if (id == null || client == null || code == null || signed == null) {
            return null;
        }
        return new NewCharge(
                index,
                id,
                client,
                code,
                chosen,
                signed.size(),
                signed.isNegative(),
                days,
                from != null && to == null,
                refunds,
                reference);
    }

    private @Nullable Period days(@Nullable ChargeKind chosen, Faults faults) {
        if (from == null && (refunds == null || to != null)) {
            faults.at("from").add("REQUIRED", refunds == null ? "is required." : "is required beside to.", null);
        }
        if (to == null && chosen == ChargeKind.RECURRING && (refunds == null || from != null)) {
            faults.at("to").add("REQUIRED", "is required for a RECURRING charge, which one without a kind is.", null);
        }
        Period written = faults.period(from, to);
        return written != null && to == null ? Period.of(written.from()) : written;
    }
}
