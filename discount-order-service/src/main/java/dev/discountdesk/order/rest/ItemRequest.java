package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.OrderItem.Action;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.ValueFields;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

public record ItemRequest(
        @Nullable String action,
        @Required @Nullable String service,
        @Required @Nullable String type,
        @Decimal @Nullable String percent,
        @Decimal @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        @Required @Nullable String from,
        @Nullable String to,
        @Decimal @Nullable String months,
        @Nullable String discountId)
        implements Request<OrderItem> {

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
        if (chosen == Action.ADD) {
            faults.at("discountId").forbid(discountId, "is allowed on an END item only.");
        }
        ValueFields fields = new ValueFields(percent, amount, currency, per);
        // With an unreadable action there is no telling whether a value is missing, but what is there can be checked.
        DiscountValue value = chosen == null && percent == null && amount == null ? null : fields.toValue(faults);
        Period period = fields.isOneOff() ? onlyDay(faults) : period(faults);
        return track == null || value == null || period == null
                ? null
                : new OrderItem.Add(track, new Terms(value), period);
    }

    private @Nullable OrderItem toEnd(@Nullable Track track, Faults faults) {
        String why = "is not allowed on an END item.";
        faults.at("percent").forbid(percent, why);
        faults.at("amount").forbid(amount, why);
        faults.at("currency").forbid(currency, why);
        faults.at("per").forbid(per, why);
        faults.at("to").forbid(to, why);
        faults.at("months").forbid(months, why);
        LocalDate day = faults.at("from").parse(from, Days::parse);
        UUID id = faults.at("discountId").parse(discountId, Parameters::uuid);
        return track == null || day == null ? null : new OrderItem.End(track, day, id);
    }

    private @Nullable Period period(Faults faults) {
        Period written = faults.period(from, to);
        if (months == null || to != null) {
            faults.at("months").forbid(months, "is not allowed beside to. Give one of the two.");
            return written;
        }
        Months length = faults.at("months").parse(months, Months::parse);
        return written == null || length == null
                ? null
                : faults.at("months").parse(months, unused -> length.startingOn(written.from()));
    }

    private @Nullable Period onlyDay(Faults faults) {
        faults.at("months").forbid(months, "is not allowed beside per ONCE: a one-off credit has one day.");
        Period written = faults.period(from, to);
        if (written == null) {
            return null;
        }
        if (!written.from().equals(written.to())) {
            faults.at("to")
                    .forbid(to, "must be absent or equal to from beside per ONCE: a one-off credit has one day.");
        }
        return Period.of(written.from());
    }
}
