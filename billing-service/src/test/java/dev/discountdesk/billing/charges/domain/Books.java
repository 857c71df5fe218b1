package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.pricing.domain.ServiceFacts;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** One client's stored lines and balances, in memory, so that a {@link Bookkeeper} can be given call after call. */
final class Books {
    static final ClientId ACME = new ClientId("ACME");
    static final List<ServiceCode> SERVICES = List.of(new ServiceCode("INTERNET"), new ServiceCode("TV"));

    private static final Stamp STAMP = new Stamp(Instant.EPOCH, "biller");

    private final ClientFacts client;
    private final ChargeCalendar calendar;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Balances.Key, Balances.CreditUse> credits = new HashMap<>();
    private final Map<Balances.Key, Balances.AmountUse> amounts = new HashMap<>();
    private final Set<UUID> cancelled = new HashSet<>();

    Books(Currency currency, List<Period> cycles, List<Discount> discounts) {
        this(
                currency,
                BillGroupHistory.ALWAYS_DEFAULT,
                cycles.stream()
                        .map(days -> new GroupDays(BillGroup.DEFAULT, days))
                        .toList(),
                discounts);
    }

    Books(Currency currency, BillGroupHistory groups, List<GroupDays> cycles, List<Discount> discounts) {
        client = new ClientFacts(ACME, 1, currency, Set.copyOf(SERVICES), Set.of(), discounts, groups, Set.of());
        calendar = new ChargeCalendar(
                cycles.stream()
                        .map(days -> new Cycle(new UUID(1, days.hashCode()), days, Cycle.State.LOCKED))
                        .toList(),
                List.of());
    }

    void cancel(UUID credit) {
        cancelled.add(credit);
    }

    Decision preview(List<NewCharge> charges) {
        return Bookkeeper.preview(factsOf(charges), earlierLines(), STAMP);
    }

    Decision record(List<NewCharge> charges) {
        Decision decision = Bookkeeper.decide(factsOf(charges), earlierLines(), STAMP);
        entries.addAll(decision.entries());
        decision.balances().changedCredits().forEach(use -> credits.put(use.key(), use));
        decision.balances().changedAmounts().forEach(use -> amounts.put(use.key(), use));
        return decision;
    }

    List<Line> lines() {
        return entries.stream().map(Entry::line).toList();
    }

    private EarlierLines earlierLines() {
        return new EarlierLines(
                lines(),
                List.copyOf(entries),
                new Balances(List.copyOf(credits.values()), List.copyOf(amounts.values()), cancelled));
    }

    private BatchFacts factsOf(List<NewCharge> charges) {
        Map<LineKey, UUID> cycles =
                lines().stream().collect(Collectors.toMap(Line::key, line -> requireNonNull(line.cycleId())));
        Placement placement = new Placement(charges, Map.of(ACME, client.billGroups()), cycles, calendar);
        Map<ServiceKey, ServiceFacts> services = new HashMap<>();
        for (ServiceCode service : SERVICES) {
            services.put(new ServiceKey(ACME, service), new ServiceFacts(client, discountsOn(service)));
        }
        return BatchFacts.of(placement, placement.cyclesByService(), services);
    }

    List<Discount> discountsOn(ServiceCode service) {
        return client.discounts().stream()
                .filter(discount -> discount.track().service().overlaps(service))
                .toList();
    }
}
