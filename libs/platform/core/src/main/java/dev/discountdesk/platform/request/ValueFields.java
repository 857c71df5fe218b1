package dev.discountdesk.platform.request;

import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link Request} that spell a discount's value: a percent, or an amount with its currency. */
public record ValueFields(
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per) {
    private static final Function<String, Per> PER = Parameters.oneOf(Per.class);

    /** The value, or null after reporting the faults of these fields. */
    public @Nullable DiscountValue toValue(Faults faults) {
        if (percent != null) {
            faults.at("amount").forbid(amount, "is not allowed beside percent. Give one of the two.");
            if (amount == null) {
                faults.at("currency").forbid(currency, "is not allowed beside percent.");
                faults.at("per").forbid(per, "is not allowed beside percent.");
            }
            return faults.at("percent").parse(percent, Percent::parse);
        }
        if (amount == null) {
            faults.at("percent").add("REQUIRED", "is required, or else amount with currency.", null);
        }
        return toAmount(faults);
    }

    public @Nullable FixedAmount toAmount(Faults faults) {
        if (amount != null && currency == null) {
            faults.at("currency").add("REQUIRED", "is required beside amount.", null);
        }
        Money money = faults.money(amount, currency, FixedAmount::inRange);
        Per unit = per == null ? Per.CYCLE : faults.at("per").parse(per, PER);
        return money == null || unit == null ? null : new FixedAmount(money, unit);
    }

    /** Whether they ask for a one-off credit, whatever faults they have. */
    public boolean isOneOff() {
        return percent == null
                && (Per.ONCE.name().equalsIgnoreCase(per)
                        || Per.UNTIL_USED.name().equalsIgnoreCase(per));
    }

    /** Ends a fault that says why a one-off credit takes no length. */
    public String besideOneOff() {
        return "beside per " + (Per.ONCE.name().equalsIgnoreCase(per) ? Per.ONCE : Per.UNTIL_USED)
                + ": a one-off credit has one day.";
    }
}
