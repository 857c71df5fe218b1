package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.validation.domain.AllowedDays;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.QueryPlanner;
import dev.discountdesk.validation.domain.Runs;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds an item to the {@code months} of a limit, on each service that it counts on. */
final class RunLength {
    private RunLength() {}

    /** A sentence that says what would pass. Empty if the item is within the limit, or gives no days. */
    static Optional<String> excess(Limit limit, ItemContext context) {
        Months months = limit.months();
        if (months == null || !(context.item() instanceof OrderItem.Add add)) {
            return Optional.empty();
        }
        if (add.period().to() == null) {
            return Optional.of("It never ends, and an unbroken run of at most " + months + " would pass.");
        }
        return excess(months, context, Runs.around(add.period(), months), members -> true);
    }

    /** Moved days were allowed when they were granted, so they count only in a run with days of another grant. */
    static Optional<String> excessOfMove(Limit limit, ItemContext context) {
        Months months = limit.months();
        Discount moved = context.found();
        if (months == null || moved == null || context.asAdd().isEmpty()) {
            return Optional.empty();
        }
        return excess(
                months,
                context,
                QueryPlanner.ALWAYS,
                members -> members.anyMatch(member -> !moved.grantId().equals(member.grantId())));
    }

    /** Empty if too few discounts were read to tell. */
    static Optional<AllowedDays> allowedDays(@Nullable Limit limit, OrderItem.Add add, ItemContext context) {
        Months months = limit == null ? null : limit.months();
        if (months == null) {
            return Optional.of(AllowedDays.ALL);
        }
        List<Neighbours> services = Neighbours.of(context, context.type(), Runs.around(add.period(), months))
                .onEachService();
        return services.stream().allMatch(Neighbours::isComplete)
                ? Optional.of(AllowedDays.byAll(services.stream()
                        .map(near -> new Runs(near.periods()).allowedUnder(months))
                        .toList()))
                : Optional.empty();
    }

    private static Optional<String> excess(
            Months months, ItemContext context, Period window, Predicate<Stream<Neighbour>> countsWith) {
        List<Neighbours> services =
                Neighbours.of(context, context.type(), window).onEachService();
        Optional<Map.Entry<ServiceCode, Period>> earliest = services.stream()
                .flatMap(near -> {
                    Period run = new Runs(near.periods()).through(context.item().reach());
                    boolean isTooLong = !Runs.fits(run, months)
                            && countsWith.test(near.all().stream()
                                    .filter(other -> other.period().overlaps(run)));
                    return isTooLong ? Stream.of(Map.entry(near.service(), run)) : Stream.empty();
                })
                .min(Comparator.comparing(each -> each.getValue().from()));
        return earliest.map(each -> "It makes an unbroken run on " + Neighbours.words(each.getKey()) + " from "
                        + each.getValue() + ". At most " + months + " would pass, until "
                        + months.lastDayFrom(each.getValue().from()) + ".")
                .or(() -> services.stream().allMatch(Neighbours::isComplete)
                        ? Optional.empty()
                        : Optional.of(Excess.tooManyToCheck(context)));
    }
}
