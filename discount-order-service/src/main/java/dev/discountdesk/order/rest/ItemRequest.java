package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

public record ItemRequest(
        @Nullable String action,
        @Required @Nullable String service,
        @Required @Nullable String type,
        @Decimal @Nullable String percent,
        @Decimal @Nullable String amount,
        @Nullable String currency,
        @Required @Nullable String from,
        @Nullable String to)
        implements Request<OrderItem> {

    private enum Action {
        ADD,
        END
    }

    private static final Function<String, Action> ACTION = Parameters.oneOf(Action.class);

    @Override
    public @Nullable OrderItem toCommand(Faults faults) {
        Action chosen = action == null ? Action.ADD : faults.at("action").parse(action, ACTION);
        ServiceCode code = faults.at("service").parse(service, ServiceCode::new);
        DiscountType kind = faults.at("type").parse(type, DiscountType::new);
        Track track = code == null || kind == null ? null : new Track(code, kind);
        if (chosen == Action.END) {
            return toEnd(track, faults);
        }
        // With an unreadable action there is no telling whether a value is missing, but what is there can be checked.
        DiscountValue value = chosen == null && percent == null && amount == null ? null : value(faults);
        Period period = faults.period(from, to);
        return track == null || value == null || period == null ? null : new OrderItem.Add(track, value, period);
    }

    private @Nullable OrderItem toEnd(@Nullable Track track, Faults faults) {
        String why = "is not allowed on an END item.";
        forbid(faults.at("percent"), percent, why);
        forbid(faults.at("amount"), amount, why);
        forbid(faults.at("currency"), currency, why);
        forbid(faults.at("to"), to, why);
        LocalDate day = faults.at("from").parse(from, Days::parse);
        return track == null || day == null ? null : new OrderItem.End(track, day);
    }

    private @Nullable DiscountValue value(Faults faults) {
        if (percent != null) {
            forbid(faults.at("amount"), amount, "is not allowed beside percent. Give one of the two.");
            if (amount == null) {
                forbid(faults.at("currency"), currency, "is not allowed beside percent.");
            }
            return faults.at("percent").parse(percent, Percent::parse);
        }
        if (amount == null) {
            faults.at("percent").add("REQUIRED", "is required, or else amount with currency.", null);
        } else if (currency == null) {
            faults.at("currency").add("REQUIRED", "is required beside amount.", null);
        }
        Money money = faults.money(amount, currency, FixedAmount::inRange);
        return money == null ? null : new FixedAmount(money);
    }

    private static void forbid(Faults field, @Nullable String value, String why) {
        if (value != null) {
            field.add("NOT_ALLOWED", why, value);
        }
    }
}
