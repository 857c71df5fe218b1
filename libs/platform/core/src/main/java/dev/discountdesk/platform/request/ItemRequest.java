package dev.discountdesk.platform.request;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.OrderItem.Action;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One item of an order, as a caller or a file gives it. */
public record ItemRequest(
        @Nullable String action,
        @Required @Nullable String service,
        @Required @Nullable String type,
        @Decimal @Nullable String percent,
        @Decimal @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        @MaxEntries(20) @Nullable List<String> appliesTo,
        @Required @Nullable String from,
        @Nullable String to,
        @Decimal @Nullable String months,
        @Nullable String discountId,
        @Nullable String toService,
        @Nullable String resumeOn,
        @Nullable String discountTo)
        implements Request<OrderItem> {

    private static final Function<String, Action> ACTION = Parameters.oneOf(Action.class);
    private static final Function<String, ChargeKind> KIND = Parameters.oneOf(ChargeKind.class);

    /** For a row of a file, which does not say how it saw a discount. */
    public ItemRequest(
            @Nullable String action,
            @Nullable String service,
            @Nullable String type,
            @Nullable String percent,
            @Nullable String amount,
            @Nullable String currency,
            @Nullable String per,
            @Nullable List<String> appliesTo,
            @Nullable String from,
            @Nullable String to,
            @Nullable String months,
            @Nullable String discountId,
            @Nullable String toService,
            @Nullable String resumeOn) {
        this(
                action,
                service,
                type,
                percent,
                amount,
                currency,
                per,
                appliesTo,
                from,
                to,
                months,
                discountId,
                toService,
                resumeOn,
                null);
    }

    @Override
    public @Nullable OrderItem toCommand(Faults faults) {
        Action chosen = action == null ? Action.ADD : faults.at("action").parse(action, ACTION);
        ServiceCode code = faults.at("service").parse(service, ServiceCode::new);
        DiscountType kind = faults.at("type").parse(type, DiscountType::new);
        Track track = code == null || kind == null ? null : new Track(code, kind);
        if (chosen == Action.MOVE) {
            return toMove(toEnd(track, "a MOVE", faults), faults);
        }
        if (chosen != null) {
            faults.at("toService").forbid(toService, "is allowed on a MOVE item only.");
            faults.at("resumeOn").forbid(resumeOn, "is allowed on a MOVE item only.");
        }
        if (chosen == Action.END) {
            return toEnd(track, "an END", faults);
        }
        return toAdd(track, chosen != null, faults);
    }

    private @Nullable OrderItem toAdd(@Nullable Track track, boolean isActionRead, Faults faults) {
        if (isActionRead) {
            faults.at("discountId").forbid(discountId, "is allowed on an END or a MOVE item only.");
            faults.at("discountTo").forbid(discountTo, "is allowed on an END or a MOVE item only.");
        }
        ValueFields fields = new ValueFields(percent, amount, currency, per);
        // With an unreadable action there is no telling whether a value is missing, but what is there can be checked.
        DiscountValue value = !isActionRead && percent == null && amount == null ? null : fields.toValue(faults);
        Set<ChargeKind> kinds = appliesTo == null ? null : kinds(appliesTo, value, faults.at("appliesTo"));
        Period period = fields.isOneOff() ? onlyDay(fields, faults) : period(faults);
        return track == null || value == null || period == null
                ? null
                : new OrderItem.Add(track, new Terms(value, kinds), period);
    }

    private static @Nullable Set<ChargeKind> kinds(List<String> names, @Nullable DiscountValue value, Faults here) {
        if (value instanceof FixedAmount && !value.isOneOff()) {
            here.forbid(
                    String.join(" ", names),
                    "is for a percent or a credit. An amount per cycle or month comes off recurring charges only.");
            return null;
        }
        if (names.isEmpty()) {
            here.add("EMPTY", "must name a kind of charge. Leave it out for the default.", null);
        }
        Set<ChargeKind> kinds = EnumSet.noneOf(ChargeKind.class);
        names.forEach(name -> Optional.ofNullable(here.parse(name, KIND)).ifPresent(kinds::add));
        return kinds.isEmpty() ? null : kinds;
    }

    private OrderItem.@Nullable End toEnd(@Nullable Track track, String item, Faults faults) {
        String why = "is not allowed on " + item + " item.";
        faults.at("percent").forbid(percent, why);
        faults.at("amount").forbid(amount, why);
        faults.at("currency").forbid(currency, why);
        faults.at("per").forbid(per, why);
        faults.at("appliesTo").forbid(appliesTo == null ? null : String.join(" ", appliesTo), why);
        faults.at("to").forbid(to, why);
        faults.at("months").forbid(months, why);
        LocalDate day = faults.at("from").parse(from, Days::parse);
        UUID id = faults.at("discountId").parse(discountId, Parameters::uuid);
        LocalDate seenTo = faults.at("discountTo").parse(discountTo, Days::parse);
        return track == null || day == null ? null : new OrderItem.End(track, day, id, seenTo);
    }

    private @Nullable OrderItem toMove(OrderItem.@Nullable End end, Faults faults) {
        if (toService == null && resumeOn == null) {
            faults.at("toService").add("REQUIRED", "is required on a MOVE item, or else the day to resume on.", null);
        }
        ServiceCode target = faults.at("toService").parse(toService, this::target);
        LocalDate day = faults.at("resumeOn").parse(resumeOn, Days::parse);
        return end == null || (target == null && day == null)
                ? null
                : new OrderItem.Move(end.track(), end.from(), end.discountId(), target, day, end.discountTo());
    }

    /** A reversal names the discount that it moves back to every service. The validator checks that it came from there. */
    private ServiceCode target(String text) {
        ServiceCode code = new ServiceCode(text);
        if (code.isEvery() && discountId == null) {
            throw new InvalidValueException(
                    "INVALID_VALUE", "must be one service: a MOVE cannot spread a discount over all.");
        }
        return code;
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

    private @Nullable Period onlyDay(ValueFields fields, Faults faults) {
        faults.at("months").forbid(months, "is not allowed " + fields.besideOneOff());
        Period written = faults.period(from, to);
        if (written == null) {
            return null;
        }
        if (!written.from().equals(written.to())) {
            faults.at("to").forbid(to, "must be absent or equal to from " + fields.besideOneOff());
        }
        return Period.of(written.from());
    }
}
