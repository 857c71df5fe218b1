package dev.discountdesk.validation.domain.rules;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.validation.domain.Addition;
import dev.discountdesk.validation.domain.ItemContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stored discounts and the order's other items that count on one service within some days. Those on "*" count on all.
 *
 * @param isComplete false if there are more than one reading holds. A limit that cannot be checked counts as exceeded.
 */
record Neighbours(ServiceCode service, List<Neighbour> all, boolean isComplete) {
    /** Bounds the work for an item on "*", for which each discount on "*" is looked at once for every service. */
    private static final int MAX_REPEATED = 20_000;

    /** Stored and earlier ones, of one type or, without one, of all. */
    static Neighbours of(ItemContext context, @Nullable DiscountType type, Period days) {
        return among(context.earlierAdditions(), context, type, days);
    }

    static Neighbours ofOtherTypes(ItemContext context, Period days) {
        return of(context, null, days).only(other -> !other.equals(context.type()));
    }

    /** Counts the order's later items too. */
    static Neighbours ofOtherTypesInWholeOrder(ItemContext context, Period days) {
        return among(context.order().additions().stream(), context, null, days)
                .only(other -> !other.equals(context.type()));
    }

    Neighbours only(Predicate<DiscountType> types) {
        return new Neighbours(
                service,
                all.stream().filter(each -> types.test(each.track().type())).toList(),
                isComplete);
    }

    /** A limit holds on each service by itself, so an item on "*" must keep it on every service that has any. */
    List<Neighbours> onEachService() {
        if (!service.isEvery()) {
            return List.of(this);
        }
        Map<ServiceCode, List<Neighbour>> byService = all.stream()
                .collect(Collectors.groupingBy(each -> each.track().service(), HashMap::new, Collectors.toList()));
        List<Neighbour> onEvery = requireNonNullElse(byService.remove(ServiceCode.EVERY), List.of());
        if (byService.isEmpty() || (long) byService.size() * onEvery.size() > MAX_REPEATED) {
            return List.of(new Neighbours(service, onEvery, isComplete && byService.isEmpty()));
        }
        return byService.entrySet().stream()
                .sorted(Comparator.comparing(own -> own.getKey().value()))
                .map(own -> new Neighbours(
                        own.getKey(),
                        Stream.concat(own.getValue().stream(), onEvery.stream()).toList(),
                        isComplete))
                .toList();
    }

    List<Period> periods() {
        return all.stream().map(Neighbour::period).toList();
    }

    /** For a sentence. */
    static String words(ServiceCode service) {
        return service.isEvery() ? "every service" : service.toString();
    }

    private static Neighbours among(
            Stream<Addition> items, ItemContext context, @Nullable DiscountType type, Period days) {
        ServiceCode service = context.service();
        Stream<Addition> near =
                items.filter(item -> item.add().track().service().overlaps(service)
                        && (type == null || item.add().track().type().equals(type))
                        && item.add().period().overlaps(days));
        return new Neighbours(
                service,
                Stream.concat(context.discountsOn(service, type, days).map(Neighbour::of), near.map(Neighbour::of))
                        .toList(),
                context.client()
                        .map(client -> client.knowsAll(service, type, days))
                        .orElse(true));
    }
}
