package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.ORIGIN;
import static dev.discountdesk.validation.domain.Fixtures.days;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.validation.domain.rules.Rules;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Several clients order under a random policy. Each round sees only what {@link QueryPlanner} asks for, while the model
 * sees everything.
 */
class CampaignPropertiesTest {
    private static final int TODAY = 40;
    private static final Instant NOW = ORIGIN.plusDays(TODAY).atStartOfDay().toInstant(ZoneOffset.UTC);
    private static final List<ClientId> CLIENTS =
            Stream.of("ACME", "GLOBEX", "INITECH").map(ClientId::new).toList();
    private static final String VALUES =
            "\"percent\": \"30\", \"amounts\": [{\"amount\": \"50\", \"currency\": \"EUR\", \"per\": \"ONCE\"}]";

    private final Random random = new Random(25);
    private final Map<ClientId, DiscountBook> stored = new HashMap<>();
    private final Set<String> seen = new HashSet<>();

    @Test
    void everyOrderGetsTheViolationsAndTheEffectOfTheDayByDayModel() {
        for (int world = 0; world < 250; world++) {
            Policy policy = policy();
            List<Period> cycles = random.nextInt(3) == 0 ? List.of(period(9, false)) : List.of();
            DayByDayModel model = new DayByDayModel(cycles, new PolicyModel(policy.terms(), TODAY));
            CLIENTS.forEach(client -> stored.put(client, new DiscountBook(List.of())));
            for (int round = 0; round < 14; round++) {
                if (round == 11) {
                    model.erased.add(CLIENTS.get(random.nextInt(CLIENTS.size())));
                }
                play(Stream.generate(this::order).limit(1 + random.nextInt(4)).toList(), policy, cycles, model);
            }
        }

        assertThat(seen)
                .as("what the generated orders reached")
                .contains(
                        "CLIENT_ERASED",
                        "DISCOUNT_CHANGED",
                        "SOLD_OUT",
                        "NOT_ON_SALE",
                        "ALREADY_GRANTED",
                        "EXCLUDED_TYPE",
                        "NOT_MOVABLE",
                        "TOO_FAR_BACK",
                        "EXCEEDS_LIMIT",
                        "APPROVAL_REQUIRED",
                        "EXCEEDS_COMBINED_LIMIT",
                        "OVERLAPS_BILL_CYCLE");
    }

    private void play(List<Submission> orders, Policy policy, List<Period> cycles, DayByDayModel model) {
        Facts facts = new Facts(orders, policy, read(orders, policy, model.erased), Fixtures.calendar(cycles));
        for (Verdict verdict : Proposal.of(Rules.ALL, facts, Set.of(), NOW).verdicts()) {
            Submission order = orders.stream()
                    .filter(each -> each.submissionId().equals(verdict.submissionId()))
                    .findAny()
                    .orElseThrow();
            ClientId client = order.clientId();
            assertThat(DayByDayModel.findingsOf(verdict.violations()))
                    .as("%s%non %s%nunder %s", order, discountsOf(client), policy.terms())
                    .containsExactlyInAnyOrderElementsOf(model.judge(order));
            verdict.violations().forEach(violation -> seen.add(violation.code()));
            if (verdict instanceof Verdict.Validated) {
                requireNonNull(stored.get(client)).apply(order);
            }
            assertThat(discountsOf(client))
                    .map(each -> each.track() + " " + each.value() + DayByDayModel.days(each.period()))
                    .containsExactlyInAnyOrderElementsOf(model.of(client).stream()
                            .map(each -> each.track() + " " + each.value() + each.days())
                            .toList());
        }
    }

    private Snapshot read(List<Submission> orders, Policy policy, Set<ClientId> erased) {
        QueryPlanner planner = new QueryPlanner(policy);
        List<ClientFacts> clients = planner.queriesFor(orders).stream()
                .map(query -> new ClientFacts(
                        query.clientId(),
                        1,
                        Fixtures.EUR,
                        Set.of(Fixtures.INTERNET, Fixtures.TV),
                        Set.of(Fixtures.FAX),
                        query.reaches().stream()
                                .flatMap(reach -> requireNonNull(stored.get(query.clientId()))
                                        .overlapping(reach.service(), reach.type(), reach.period()))
                                .distinct()
                                .toList(),
                        BillGroupHistory.ALWAYS_DEFAULT,
                        Set.of(),
                        erased.contains(query.clientId())))
                .toList();
        List<Snapshot.PlacesTaken> places = planner.cappedTypesIn(orders).stream()
                .map(type -> new Snapshot.PlacesTaken(type, (int) CLIENTS.stream()
                        .filter(client -> discountsOf(client).stream()
                                .anyMatch(each -> each.track().type().equals(type)))
                        .count()))
                .toList();
        return new Snapshot(clients, List.of(), null, places);
    }

    private List<Discount> discountsOf(ClientId client) {
        return requireNonNull(stored.get(client))
                .overlapping(ServiceCode.EVERY, null, QueryPlanner.ALWAYS)
                .sorted(Comparator.comparing((Discount each) -> each.period().from())
                        .thenComparing(each -> each.track().toString()))
                .toList();
    }

    private Policy policy() {
        String manyTypes =
                IntStream.range(0, 9).mapToObj(n -> ", \"X" + n + "\"").collect(Collectors.joining());
        return PolicyFixtures.policy("{"
                + maybe(2, "\"maxCombinedPercent\": \"45\",")
                + maybe(4, "\"maxBackdateDays\": 20,")
                + "\"types\": [{\"code\": \"A\""
                + maybe(2, ", \"max\": " + limit(2))
                + maybe(2, ", \"approvalAbove\": " + limit(1))
                + maybe(3, ", \"maxClients\": " + (1 + random.nextInt(2)))
                + maybe(5, ", \"oncePerClient\": true")
                + "}, {\"code\": \"B\""
                + maybe(3, ", \"excludes\": [\"A\"" + maybe(2, manyTypes) + "]")
                + maybe(
                        4,
                        ", \"" + oneOf("soldFrom", "soldUntil") + "\": \"" + ORIGIN.plusDays(TODAY + oneOf(-1, 0, 1))
                                + "\"")
                + "}]}");
    }

    private String limit(int months) {
        return "{" + oneOf(VALUES, "\"months\": " + months, VALUES + ", \"months\": " + months) + "}";
    }

    private Submission order() {
        ClientId client = CLIENTS.get(oneOf(0, 0, 0, 1, 2));
        List<OrderItem> items =
                Stream.generate(() -> item(client)).limit(oneOf(1, 1, 1, 2, 3)).toList();
        return new Submission(
                UUID.randomUUID(), UUID.randomUUID(), 1, client, items, null, random.nextInt(3) == 0 ? "lead" : null);
    }

    private OrderItem item(ClientId client) {
        List<Discount> held = discountsOf(client);
        if (held.isEmpty() || random.nextBoolean()) {
            String value = oneOf("10%", "10%", "20%", "25%", "35%", "100%", "5 MONTH", "30 ONCE", "30 UNTIL_USED");
            Period days = value.startsWith("30") ? period(0, false) : period(30, random.nextInt(12) == 0);
            Track track = new Track(
                    oneOf(Fixtures.INTERNET, Fixtures.TV, ServiceCode.EVERY),
                    new DiscountType(oneOf("A", "A", "A", "B", "C")));
            return new OrderItem.Add(track, PolicyFixtures.add("A", value, days).terms(), days);
        }
        Discount target = held.get(random.nextInt(held.size()));
        LocalDate from = target.period().from().plusDays(oneOf(0, 0, 1, 5, 9));
        LocalDate seenTo = random.nextBoolean()
                ? null
                : random.nextInt(8) == 0 ? from : target.period().lastDay();
        if (random.nextInt(3) == 0 || DayByDayModel.number(from) > 150) {
            return new OrderItem.End(target.track(), from, null, seenTo);
        }
        ServiceCode toService = random.nextBoolean()
                ? oneOf(Fixtures.INTERNET, Fixtures.TV, Fixtures.TV, Fixtures.FAX, ServiceCode.EVERY)
                : null;
        LocalDate resumeOn =
                toService == null || random.nextBoolean() ? period(0, false).from() : null;
        return new OrderItem.Move(target.track(), from, null, toService, resumeOn, seenTo);
    }

    private Period period(int longest, boolean neverEnds) {
        int first = random.nextInt(130);
        return days(first, neverEnds ? null : first + random.nextInt(longest + 1));
    }

    private String maybe(int oneIn, String text) {
        return random.nextInt(oneIn) == 0 ? text : "";
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
