package dev.discountdesk.validation.domain.rules;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.QueryPlanner;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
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

    /** Empty if the item is within the limit, or gives no days. */
    static Optional<String> over(Limit limit, ItemContext context) {
        return context.asAdd()
                .map(add -> new Excess(context, add, limit))
                .flatMap(excess -> Stream.concat(excess.ofValue().stream(), RunLength.excess(limit, context).stream())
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
        Neighbours fullest = Collections.max(
                Neighbours.of(context, context.type(), QueryPlanner.monthOf(day))
                        .onEachService(),
                Comparator.comparing(month -> givenIn(month, credit)));
        BigDecimal room = most.money().amount().subtract(givenIn(fullest, credit));
        if (credit.money().amount().compareTo(room) <= 0) {
            return fullest.isComplete() ? Optional.empty() : Optional.of(tooManyToCheck(context));
        }
        return Optional.of("One-off credits on " + Neighbours.words(fullest.service()) + " may add up to "
                + most.money() + " in "
                + YearMonth.from(day) + ", so "
                + (room.signum() > 0
                        ? "at most " + room.toPlainString() + " " + most.money().currency()
                        : "no more") + " would pass.");
    }

    private static BigDecimal givenIn(Neighbours month, FixedAmount credit) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Neighbour other : month.all()) {
            if (other.value() instanceof FixedAmount given && isOfOneKind(given, credit)) {
                sum = sum.add(given.money().amount());
            }
        }
        return sum;
    }

    static String tooManyToCheck(ItemContext context) {
        return "There are too many discounts " + context.item().track()
                + " around these days to check them against it.";
    }

    private List<FixedAmount> amounts() {
        return requireNonNullElse(limit.amounts(), List.of());
    }

    /** Both kinds of credit count as one. */
    private static boolean isOfOneKind(FixedAmount one, FixedAmount other) {
        return (one.per() == other.per() || (one.isOneOff() && other.isOneOff()))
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
