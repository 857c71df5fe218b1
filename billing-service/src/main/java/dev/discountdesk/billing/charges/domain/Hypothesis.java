package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.domain.ServiceFacts;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A client's discounts, as they are and as some order items would have made them. */
public final class Hypothesis {
    private final Map<ServiceCode, ServiceFacts> services;
    /** What is left of each discount that an item ends. */
    private final Map<UUID, Optional<Discount>> ended = new HashMap<>();

    private final List<Discount> added = new ArrayList<>();

    /**
     * @param services those of the client's lines, and those that the items name
     * @throws ChargesNotPriceableException for the items that could not have been in effect, whatever was billed
     */
    public Hypothesis(ClientFacts client, List<OrderItem> items, Map<ServiceCode, ServiceFacts> services) {
        this.services = services;
        List<Refusal> refusals = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            take(index, items.get(index), client).ifPresent(refusals::add);
        }
        if (!refusals.isEmpty()) {
            throw new ChargesNotPriceableException(refusals);
        }
    }

    public static Stream<ServiceCode> servicesOf(OrderItem item) {
        return item instanceof OrderItem.Move move
                ? Stream.of(move.track().service(), move.toTrack().service())
                : Stream.of(item.track().service());
    }

    public Set<UUID> creditsOn(ServiceCode service) {
        return actual(service).stream()
                .filter(discount -> discount.value().isOneOff())
                .map(Discount::id)
                .collect(Collectors.toSet());
    }

    List<Discount> actual(ServiceCode service) {
        return factsOf(service).discounts();
    }

    List<Discount> supposed(ServiceCode service) {
        List<Discount> discounts = factsOf(service).discounts().stream()
                .flatMap(discount -> leftOf(discount).stream())
                .toList();
        for (Discount addition : added) {
            if (addition.track().service().overlaps(service)) {
                discounts = Stream.concat(
                                discounts.stream().flatMap(other -> beside(addition, other)), Stream.of(addition))
                        .toList();
            }
        }
        return discounts;
    }

    private Optional<Refusal> take(int index, OrderItem item, ClientFacts client) {
        Optional<Refusal> unknownService = servicesOf(item)
                .filter(service -> !service.isEvery())
                .flatMap(service ->
                        Refusal.ofService(
                                index,
                                new ServiceKey(client.id(), service),
                                factsOf(service).client())
                                .stream())
                .findFirst();
        if (unknownService.isPresent()) {
            return unknownService;
        }
        if (item instanceof OrderItem.Add add) {
            grant(add, client.id());
            return add.value() instanceof FixedAmount fixed
                    ? Refusal.ofCurrency(index, fixed.money().currency(), client)
                    : Optional.empty();
        }
        return end(index, item);
    }

    private Optional<Refusal> end(int index, OrderItem item) {
        OrderItem.End end = item instanceof OrderItem.Move move ? move.asEnd() : (OrderItem.End) item;
        Optional<Discount> found = factsOf(end.track().service()).discounts().stream()
                .flatMap(discount -> leftOf(discount).stream())
                .filter(discount -> discount.track().equals(end.track())
                        && discount.period().contains(end.from())
                        && end.accepts(discount.id()))
                .findFirst();
        if (found.isEmpty()) {
            String detail = "No such " + end.track().type() + " discount on "
                    + end.track().service() + " is active on " + end.from() + ".";
            return Optional.of(new Refusal(index, Refusal.Reason.DISCOUNT_NOT_FOUND, detail, null));
        }
        Discount discount = found.get();
        ended.put(discount.id(), discount.period().before(end.from()).map(discount::during));
        if (item instanceof OrderItem.Move move) {
            if (discount.value().isOneOff()) {
                return Optional.of(new Refusal(index, Refusal.Reason.NOT_MOVABLE, "A credit cannot be moved.", null));
            }
            grant(move.asAdd(discount), discount.clientId());
        }
        return Optional.empty();
    }

    private void grant(OrderItem.Add add, ClientId client) {
        UUID madeUp = new UUID(0, added.size());
        added.add(Discount.grantedBy(add, madeUp, client, madeUp));
    }

    private Optional<Discount> leftOf(Discount discount) {
        return ended.getOrDefault(discount.id(), Optional.of(discount));
    }

    /** An addition replaces its type on its days. */
    private static Stream<Discount> beside(Discount addition, Discount other) {
        if (!other.track().type().equals(addition.track().type())) {
            return Stream.of(other);
        }
        Period days = addition.period();
        return Stream.of(other.period().before(days.from()), other.period().after(days.lastDay()))
                .flatMap(Optional::stream)
                .map(other::during);
    }

    ServiceFacts factsOf(ServiceCode service) {
        return requireNonNull(services.get(service));
    }
}
