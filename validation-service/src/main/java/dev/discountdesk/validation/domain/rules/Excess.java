package dev.discountdesk.validation.domain.rules;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.QueryPlanner;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways in which an ADD item exceeds a limit, each as a sentence that says what would pass. */
final class Excess {
    private static final int MAX_VALUES_NAMED = 6;

    private final ItemContext context;
    private final OrderItem.Add add;
    private final Limit limit;

    private Excess(ItemContext context, OrderItem.Add add, Limit limit) {
        this.context = context;
        this.add = add;
        this.limit = limit;
    }

    /** Empty if the item is within the limit, or is no ADD. */
    static Optional<String> over(Limit limit, ItemContext context) {
        return context.asAdd()
                .map(add -> new Excess(context, add, limit))
                .flatMap(excess -> Stream.concat(excess.ofValue().stream(), excess.ofRun().stream())
                        .reduce((one, other) -> one + " " + other));
    }

    private Optional<String> ofValue() {
        if (limit.percent() == null && limit.amounts() == null) {
            return Optional.empty();
        }
        if (add.value() instanceof Percent percent && limit.percent() != null) {
            return above(percent.value(), limit.percent().value(), limit.percent());
        }
        if (add.value() instanceof FixedAmount amount) {
            for (FixedAmount most : amounts()) {
                if (isOfOneKind(amount, most)) {
                    return amount.isOneOff()
                            ? ofCredits(amount, most)
                            : above(amount.money().amount(), most.money().amount(), most);
                }
            }
        }
        String allowed = Stream.<DiscountValue>concat(Stream.ofNullable(limit.percent()), amounts().stream())
                .limit(MAX_VALUES_NAMED)
                .map(Excess::words)
                .collect(Collectors.joining(" or "));
        return Optional.of("The limit does not provide for " + words(add.value()) + ". "
                + (allowed.isEmpty() ? "No value" : "At most " + allowed) + " would pass.");
    }

    private Optional<String> above(BigDecimal size, BigDecimal mostSize, DiscountValue most) {
        return size.compareTo(mostSize) > 0
                ? Optional.of("It is " + words(add.value()) + ", and at most " + words(most) + " would pass.")
                : Optional.empty();
    }

    private Optional<String> ofCredits(FixedAmount credit, FixedAmount most) {
        LocalDate day = add.period().from();
        Neighbours month = Neighbours.ofSameType(context, QueryPlanner.monthOf(day));
        BigDecimal room = most.money().amount();
        for (OrderItem.Add other : month.all()) {
            if (other.value() instanceof FixedAmount given && isOfOneKind(given, credit)) {
                room = room.subtract(given.money().amount());
            }
        }
        if (credit.money().amount().compareTo(room) <= 0) {
            return unlessComplete(month);
        }
        return Optional.of("One-off credits on " + context.service() + " may add up to " + most.money() + " in "
                + YearMonth.from(day) + ", so "
                + (room.signum() > 0
                        ? "at most " + room.toPlainString() + " " + most.money().currency()
                        : "no more") + " would pass.");
    }

    private Optional<String> ofRun() {
        Months months = limit.months();
        if (months == null) {
            return Optional.empty();
        }
        LocalDate from = add.period().from();
        if (add.period().to() == null) {
            return Optional.of("It never ends, and an unbroken run of at most " + months + " would pass.");
        }
        Neighbours near = Neighbours.ofSameType(context, QueryPlanner.around(from, months));
        Period run =
                Period.union(Stream.concat(Stream.of(add), near.all().stream())
                                .map(OrderItem.Add::period)
                                .toList())
                        .stream()
                        .filter(days -> days.contains(from))
                        .findFirst()
                        .orElseThrow();
        LocalDate lastAllowed = months.lastDayFrom(run.from());
        if (run.to() != null && !run.to().isAfter(lastAllowed)) {
            return unlessComplete(near);
        }
        return Optional.of("It makes an unbroken run on " + context.service() + " from " + run + ". At most " + months
                + " would pass, until " + lastAllowed + ".");
    }

    private Optional<String> unlessComplete(Neighbours neighbours) {
        return neighbours.isComplete()
                ? Optional.empty()
                : Optional.of(
                        "There are too many discounts " + add.track() + " around these days to check them against it.");
    }

    private List<FixedAmount> amounts() {
        return requireNonNullElse(limit.amounts(), List.of());
    }

    private static boolean isOfOneKind(FixedAmount one, FixedAmount other) {
        return one.per() == other.per()
                && one.money().currency().equals(other.money().currency());
    }

    private static String words(DiscountValue value) {
        if (!(value instanceof FixedAmount amount)) {
            return value + " percent";
        }
        return amount.money()
                + switch (amount.per()) {
                    case CYCLE -> " per cycle";
                    case MONTH -> " per month";
                    case ONCE -> " once";
                    case UNTIL_USED -> " until used";
                };
    }
}
