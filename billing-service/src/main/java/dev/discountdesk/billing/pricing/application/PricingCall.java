package dev.discountdesk.billing.pricing.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.PricedCharge;
import dev.discountdesk.billing.pricing.domain.PricedPeriod;
import dev.discountdesk.billing.pricing.domain.Pricing;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The charges of one call, and their lines so far. It is priced a few services at a time, to keep each read small. */
final class PricingCall {
    static final int MAX_DISCOUNTS_PER_SERVICE = 10_000;
    /** Each percentage makes the exact numbers of the next one longer. */
    static final int MAX_TYPES_PER_SERVICE = 1000;

    static final int MAX_PARTS = 250_000;

    /** One service of one client, and the places of its charges in the call. */
    record ChargedService(ClientId client, ServiceCode code, List<Integer> indexes) {}

    private record Key(ClientId client, ServiceCode service) {}

    private final PricedPeriod period;
    private final List<Charge> charges;
    private final PricingMemory.Share memory;
    private final List<@Nullable PricedCharge> lines;
    private final List<Refusal> refusals = new ArrayList<>();
    private int parts;

    PricingCall(PricedPeriod period, List<Charge> charges, PricingMemory.Share memory) {
        this.period = period;
        this.charges = charges;
        this.memory = memory;
        memory.take(charges.size() * PricingMemory.LINE);
        lines = new ArrayList<>(Collections.nCopies(charges.size(), null));
    }

    PricingMemory.Share memory() {
        return memory;
    }

    /** A client's services stand together, so that they are mostly read at one moment. */
    List<ChargedService> services() {
        Map<Key, List<Integer>> indexes = new LinkedHashMap<>();
        for (int index = 0; index < charges.size(); index++) {
            Charge charge = charges.get(index);
            indexes.computeIfAbsent(new Key(charge.clientId(), charge.service()), key -> new ArrayList<>(1))
                    .add(index);
        }
        return indexes.entrySet().stream()
                .map(entry -> new ChargedService(
                        entry.getKey().client(), entry.getKey().service(), entry.getValue()))
                .sorted(Comparator.comparing(ChargedService::client))
                .toList();
    }

    /** They stay in the order of the clients, in which the database finds them fastest. */
    List<ClientQuery> queries(List<ChargedService> services) {
        return services.stream()
                .collect(Collectors.groupingBy(
                        ChargedService::client,
                        LinkedHashMap::new,
                        Collectors.mapping(this::reach, Collectors.toList())))
                .entrySet()
                .stream()
                .map(client -> new ClientQuery(client.getKey(), client.getValue()))
                .toList();
    }

    void price(List<ChargedService> services, List<ClientFacts> facts) {
        Map<ClientId, ClientFacts> clients =
                facts.stream().collect(Collectors.toMap(ClientFacts::id, client -> client));
        Map<Key, List<Discount>> discounts = new HashMap<>();
        for (ClientFacts client : facts) {
            client.discounts()
                    .forEach(discount -> discounts
                            .computeIfAbsent(
                                    new Key(client.id(), discount.track().service()), key -> new ArrayList<>(1))
                            .add(discount));
        }
        for (ChargedService service : services) {
            List<Discount> onService = discounts.getOrDefault(new Key(service.client(), service.code()), List.of());
            if (onService.size() > MAX_TYPES_PER_SERVICE
                    && onService.stream().map(Discount::track).distinct().count() > MAX_TYPES_PER_SERVICE) {
                throw tooManyDiscountsOn(service);
            }
            service.indexes().forEach(index -> price(index, clients.get(service.client()), onService));
        }
    }

    /** The lines in the order of the charges, once every service has been priced. */
    List<PricedCharge> lines() {
        if (!refusals.isEmpty()) {
            throw new ChargesNotPriceableException(refusals);
        }
        return lines.stream().<PricedCharge>map(line -> requireNonNull(line)).toList();
    }

    ChargesNotPriceableException tooManyDiscountsOn(ChargedService service) {
        return stopAt(
                service.indexes().get(0),
                service.code() + " of " + service.client() + " has more than " + MAX_DISCOUNTS_PER_SERVICE
                        + " discounts or " + MAX_TYPES_PER_SERVICE + " types in "
                        + reach(service).period() + ". Price fewer days in one call.");
    }

    private void price(int index, @Nullable ClientFacts client, List<Discount> onService) {
        Optional<Refusal> refusal = period.refusalOf(index, charges.get(index), client);
        refusal.ifPresent(refusals::add);
        if (refusals.isEmpty()) {
            PricedCharge line = Pricing.price(charges.get(index), period.cycle(), onService);
            parts += line.parts().size();
            if (parts > MAX_PARTS) {
                throw stopAt(
                        index,
                        "The lines of this call would have more than " + MAX_PARTS
                                + " parts. Send fewer charges in one call.");
            }
            memory.take(line.parts().size());
            lines.set(index, line);
        }
    }

    private ChargesNotPriceableException stopAt(int index, String detail) {
        refusals.add(new Refusal(index, Refusal.Reason.TOO_MANY_DISCOUNTS, detail, null));
        return new ChargesNotPriceableException(refusals);
    }

    /** From the first to the last charged day, but no further than the cycle: a charge beyond it is refused anyway. */
    private ClientQuery.Reach reach(ChargedService service) {
        Period cycle = period.cycle();
        LocalDate first = Days.LAST;
        LocalDate last = Days.FIRST;
        for (int index : service.indexes()) {
            Period charged = charges.get(index).periodIn(cycle);
            first = charged.from().isBefore(first) ? charged.from() : first;
            last = charged.lastDay().isAfter(last) ? charged.lastDay() : last;
        }
        Period days = new Period(first, last).intersection(cycle).orElse(Period.of(cycle.from()));
        return new ClientQuery.Reach(service.code(), null, days);
    }
}
