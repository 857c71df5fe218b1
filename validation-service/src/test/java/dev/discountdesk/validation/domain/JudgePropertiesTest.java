package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.FAX;
import static dev.discountdesk.validation.domain.Fixtures.INTERNET;
import static dev.discountdesk.validation.domain.Fixtures.LOYALTY;
import static dev.discountdesk.validation.domain.Fixtures.RADIO;
import static dev.discountdesk.validation.domain.Fixtures.TEN;
import static dev.discountdesk.validation.domain.Fixtures.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class JudgePropertiesTest {
    private static final Track WELCOME = new Track(INTERNET, new DiscountType("WELCOME"));
    private static final Track ON_FAX = new Track(FAX, LOYALTY.type());
    private static final Track ON_RADIO = new Track(RADIO, LOYALTY.type());

    record World(List<Period> cycles, List<Discount> discounts) {
        Judge judge() {
            return judge(discounts);
        }

        Judge judge(List<Discount> known) {
            return Fixtures.judge(Fixtures.calendar(cycles), List.of(Fixtures.acme(known)));
        }
    }

    @Provide
    Arbitrary<World> worlds() {
        return Combinators.combine(apart(periods(0), 2), apart(periods(0.1), 4), apart(periods(0.1), 2))
                .as((cycles, loyalty, fax) -> new World(
                        cycles,
                        Stream.concat(
                                        loyalty.stream().map(days -> Fixtures.discount(LOYALTY, days)),
                                        fax.stream().map(days -> Fixtures.discount(ON_FAX, days)))
                                .toList()));
    }

    @Provide
    Arbitrary<List<List<OrderItem>>> batches() {
        Arbitrary<Track> tracks = Arbitraries.frequency(
                Tuple.of(12, LOYALTY), Tuple.of(2, WELCOME), Tuple.of(1, ON_FAX), Tuple.of(1, ON_RADIO));
        Arbitrary<DiscountValue> values = Arbitraries.frequency(
                Tuple.of(12, TEN),
                Tuple.of(1, Percent.parse("100")),
                Tuple.of(1, five("EUR")),
                Tuple.of(1, five("USD")));
        Arbitrary<OrderItem> adds = Combinators.combine(tracks, values, periods(0.1))
                .as((track, value, days) -> new OrderItem.Add(track, new Terms(value), days));
        Arbitrary<OrderItem> ends =
                Combinators.combine(tracks, periods(0)).as((track, days) -> new OrderItem.End(track, days.from()));
        return Arbitraries.frequencyOf(Tuple.of(2, adds), Tuple.of(1, ends))
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .list()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    @Property(seed = "11", tries = 2000)
    void everyOrderOfABatchGetsTheViolationsOfTheDayByDayModel(
            @ForAll("worlds") World world, @ForAll("batches") List<List<OrderItem>> batch) {
        Judge judge = world.judge();
        DayByDayModel model = new DayByDayModel(world.cycles(), world.discounts());

        for (List<OrderItem> items : batch) {
            assertThat(DayByDayModel.findingsOf(judge.judge(order(items))))
                    .containsExactlyInAnyOrderElementsOf(model.judge(items));
        }
    }

    @Property(seed = "12")
    void aSuggestionPassesTheOverlapRulesWhenItIsOrdered(
            @ForAll("worlds") World world, @ForAll("batches") List<List<OrderItem>> batch) {
        List<OrderItem> items = batch.get(0);
        for (Violation violation : world.judge().judge(order(items))) {
            if (violation.suggestion() != null) {
                List<OrderItem> corrected = new ArrayList<>(items);
                OrderItem.Add refused = (OrderItem.Add) items.get(indexOf(violation));
                corrected.set(
                        indexOf(violation),
                        new OrderItem.Add(refused.track(), refused.terms(), violation.suggestion()));

                assertThat(world.judge().judge(order(corrected)))
                        .noneMatch(again -> again.pointer().equals(violation.pointer())
                                && again.code().startsWith("OVERLAPS_"));
            }
        }
    }

    @Property(seed = "13")
    void theDiscountsWithinReachAreAllThatMatter(
            @ForAll("worlds") World world, @ForAll("batches") List<List<OrderItem>> batch) {
        List<Submission> orders = batch.stream().map(Fixtures::order).toList();
        List<ClientQuery.Reach> reaches = ClientQuery.covering(orders).get(0).reaches();
        Judge knowingAll = world.judge();
        Judge knowingLess = world.judge(world.discounts().stream()
                .filter(discount -> reaches.stream()
                        .anyMatch(reach -> new Track(reach.service(), reach.type()).equals(discount.track())
                                && reach.period().overlaps(discount.period())))
                .toList());

        orders.forEach(order -> assertThat(DayByDayModel.findingsOf(knowingLess.judge(order)))
                .isEqualTo(DayByDayModel.findingsOf(knowingAll.judge(order))));
    }

    private static int indexOf(Violation violation) {
        return Integer.parseInt(violation.pointer().substring("#/items/".length()));
    }

    private static DiscountValue five(String currency) {
        return new FlatValue(null, "5", currency).toValue();
    }

    private static Arbitrary<Period> periods(double endless) {
        return Combinators.combine(
                        Arbitraries.of(IntStream.range(0, 32).boxed().toList()),
                        Arbitraries.integers().between(0, 12).injectNull(endless))
                .as((first, length) -> Fixtures.days(first, length == null ? null : first + length));
    }

    /** Some periods that may touch, but share no day. */
    private static Arbitrary<List<Period>> apart(Arbitrary<Period> periods, int atMost) {
        return periods.list().ofMaxSize(atMost).map(candidates -> {
            List<Period> kept = new ArrayList<>();
            candidates.stream()
                    .filter(next -> kept.stream().noneMatch(next::overlaps))
                    .forEachOrdered(kept::add);
            return kept;
        });
    }
}
