package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.ACME;
import static dev.discountdesk.validation.domain.Fixtures.EUR;
import static dev.discountdesk.validation.domain.Fixtures.INTERNET;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.validation.domain.rules.Rules;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Policies, and discounts on ACME's INTERNET. It is 1 January 2027, and there is no bill cycle. */
final class PolicyFixtures {
    private static final Instant NOW = Instant.parse("2027-01-01T12:00:00Z");

    private PolicyFixtures() {}

    static Policy policy(String json) {
        return new Policy(new PolicyInForce(UUID.randomUUID(), Json.read(json, DiscountPolicy.class)));
    }

    /** The value is {@code 5%}, or euros with their {@code per}: {@code 5 ONCE}. */
    static OrderItem.Add add(String type, String value, Period period) {
        String[] words = value.split("[% ]", -1);
        FlatValue flat = value.endsWith("%")
                ? new FlatValue(words[0], null, null)
                : new FlatValue(null, words[0], "EUR", words[1]);
        return new OrderItem.Add(new Track(INTERNET, new DiscountType(type)), new Terms(flat.toValue()), period);
    }

    static Discount stored(OrderItem.Add add) {
        return new Discount(UUID.randomUUID(), ACME, add.track(), add.terms(), add.period(), UUID.randomUUID());
    }

    static Judge judge(Policy policy, Discount... stored) {
        return judge(policy, Fixtures.acme(List.of(stored)));
    }

    static Judge judgeOfCutOffReading(Policy policy) {
        Period always = new Period(Days.FIRST, null);
        Set<ClientQuery.Reach> cut = Set.of(
                new ClientQuery.Reach(INTERNET, null, always),
                new ClientQuery.Reach(INTERNET, Fixtures.LOYALTY.type(), always));
        return judge(
                policy,
                new ClientFacts(
                        ACME, 7, EUR, Set.of(INTERNET), Set.of(), List.of(), BillGroupHistory.ALWAYS_DEFAULT, cut));
    }

    private static Judge judge(Policy policy, ClientFacts client) {
        return new Judge(Rules.ALL, policy, Fixtures.calendar(List.of()), List.of(client), NOW);
    }
}
