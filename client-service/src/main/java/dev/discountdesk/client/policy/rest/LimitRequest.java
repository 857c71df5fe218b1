package dev.discountdesk.client.policy.rest;

import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.ValueFields;
import jakarta.validation.Valid;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

record LimitRequest(
        @Decimal @Nullable String percent,
        @MaxEntries(100) @Nullable List<@Valid AmountRequest> amounts,
        @Decimal @Nullable String months) {
    record AmountRequest(
            @Required @Decimal @Nullable String amount,
            @Nullable String currency,
            @Nullable String per) {}

    private record Kind(Currency currency, Per per) {}

    Limit toLimit(Faults faults) {
        return new Limit(
                faults.at("percent").parse(percent, Percent::parse),
                amounts == null ? null : toAmounts(faults.at("amounts")),
                faults.at("months").parse(months, Months::parse));
    }

    private List<FixedAmount> toAmounts(Faults faults) {
        Set<Kind> earlier = new HashSet<>();
        return faults.each(amounts, (entry, place) -> {
            FixedAmount amount = new ValueFields(null, entry.amount(), entry.currency(), entry.per()).toAmount(place);
            if (amount != null && amount.lastsUntilUsed()) {
                place.at("per")
                        .add(
                                "INVALID_VALUE",
                                "must be ONCE here, which limits both kinds of credit together.",
                                entry.per());
            } else if (amount != null && !earlier.add(new Kind(amount.money().currency(), amount.per()))) {
                place.add(
                        "DUPLICATE",
                        "limits " + amount.money().currency() + " per " + amount.per() + " a second time.",
                        null);
            }
            return amount;
        });
    }
}
