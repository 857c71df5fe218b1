package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.days;
import static dev.discountdesk.validation.domain.Fixtures.order;
import static dev.discountdesk.validation.domain.PolicyFixtures.add;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Percent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The judge sees only what the policy asks to be read. The model sees every discount, and walks day by day. */
class PolicyPropertiesTest {
    private static final Policy POLICY = PolicyFixtures.policy("""
            {"maxCombinedPercent": "50", "types": [{"code": "A",
              "max": {"percent": "100", "amounts": [{"amount": "50", "currency": "EUR", "per": "ONCE"}]},
              "approvalAbove": {"months": 1}}]}""");

    record Case(List<OrderItem.Add> stored, List<OrderItem.Add> ordered) {}

    /** Each type's days are cut into pieces, of which some are stored, some ordered and some left free. */
    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.randomValue(random -> {
            Case given = new Case(new ArrayList<>(), new ArrayList<>());
            for (String type : List.of("A", "B", "C")) {
                for (int first = 0; first < 150; ) {
                    int last = random.nextInt(3) == 0 ? first : first + random.nextInt(25);
                    OrderItem.Add piece =
                            add(type, (1 + random.nextInt(35)) + (first == last ? " ONCE" : "%"), days(first, last));
                    place(piece, given, random);
                    first = last + 1;
                }
            }
            return given;
        });
    }

    @Property(seed = "41", tries = 400)
    void theLimitsAreJudgedAsTheModelJudgesThem(@ForAll("cases") Case given) {
        Submission order = order(List.<OrderItem>copyOf(given.ordered()));
        List<ClientQuery.Reach> reaches =
                new QueryPlanner(POLICY).queriesFor(List.of(order)).get(0).reaches();
        Discount[] read = given.stored().stream()
                .filter(add -> reaches.stream()
                        .anyMatch(reach -> reach.period().overlaps(add.period())
                                && (reach.type() == null
                                        || reach.type().equals(add.track().type()))))
                .map(PolicyFixtures::stored)
                .toArray(Discount[]::new);
        List<OrderItem.Add> soFar = new ArrayList<>(given.stored());
        List<String> expected = new ArrayList<>();
        for (int index = 0; index < given.ordered().size(); index++) {
            soFar.add(given.ordered().get(index));
            for (String code : model(given.ordered().get(index), soFar)) {
                expected.add("#/items/" + index + " " + code);
            }
        }

        assertThat(PolicyFixtures.judge(POLICY, read).judge(order))
                .map(violation -> violation.pointer() + " " + violation.code())
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private static void place(OrderItem.Add piece, Case given, Random random) {
        int fate = random.nextInt(10);
        if (fate < 6) {
            given.stored().add(piece);
        } else if (fate < 7) {
            given.ordered().add(random.nextInt(given.ordered().size() + 1), piece);
        }
    }

    private static Set<String> model(OrderItem.Add item, List<OrderItem.Add> all) {
        Set<String> codes = new HashSet<>();
        LocalDate from = item.period().from();
        if (item.value() instanceof Percent
                && from.datesUntil(item.period().lastDay().plusDays(1))
                        .anyMatch(day -> leftOn(day, all).compareTo(new BigDecimal("0.5")) < 0)) {
            codes.add("EXCEEDS_COMBINED_LIMIT");
        }
        if (!item.track().type().value().equals("A")) {
            return codes;
        }
        List<OrderItem.Add> onTrack =
                all.stream().filter(other -> other.track().equals(item.track())).toList();
        int credits = onTrack.stream()
                .filter(other -> other.value().isOneOff()
                        && YearMonth.from(other.period().from()).equals(YearMonth.from(from)))
                .mapToInt(
                        other -> ((FixedAmount) other.value()).money().amount().intValueExact())
                .sum();
        if (item.value().isOneOff() && credits > 50) {
            codes.add("EXCEEDS_LIMIT");
        }
        if (endOfRun(from, 1, onTrack).isAfter(new Months(1).lastDayFrom(endOfRun(from, -1, onTrack)))) {
            codes.add("APPROVAL_REQUIRED");
        }
        return codes;
    }

    private static BigDecimal leftOn(LocalDate day, List<OrderItem.Add> all) {
        return all.stream()
                .filter(add -> add.period().contains(day) && add.value() instanceof Percent)
                .map(add -> ((Percent) add.value()).remainder())
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    /** Walks on until 28 days in a row have no discount. */
    private static LocalDate endOfRun(LocalDate start, int step, List<OrderItem.Add> onTrack) {
        return IntStream.rangeClosed(1, 28)
                .mapToObj(days -> start.plusDays((long) days * step))
                .filter(day -> onTrack.stream().anyMatch(add -> add.period().contains(day)))
                .findFirst()
                .map(next -> endOfRun(next, step, onTrack))
                .orElse(start);
    }
}
