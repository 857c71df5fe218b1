package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.billing.pricing.domain.Calculator;
import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.PricedCharge;
import dev.discountdesk.billing.pricing.domain.Total;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 300)
class RecordingPropertiesTest {
    @Provide
    Arbitrary<Quarter> quarters() {
        return Arbitraries.randomValue(Quarter::random);
    }

    @Property(seed = "31")
    void eachLineIsTheModelsHoweverTheCallsAreCutAndWheneverACreditIsCancelled(
            @ForAll("quarters") Quarter given, @ForAll Random random) {
        Books books = given.books();
        ChargesModel model = new ChargesModel(given.cycles(), given.discounts());
        int done = 0;
        while (done < given.charges().size()) {
            List<NewCharge> call = given.charges()
                    .subList(done, 1 + random.nextInt(done, given.charges().size()));

            assertThat(books.record(call).entries())
                    .map(entry -> partsOf(Stream.of(entry.line())))
                    .isEqualTo(call.stream().map(model::record).toList());

            done += call.size();
            Discount some =
                    given.discounts().get(random.nextInt(given.discounts().size()));
            if (some.value().isOneOff() && random.nextBoolean()) {
                books.cancel(some.id());
                model.cancel(some.id());
            }
        }
    }

    @Property(seed = "32")
    void aLoneRecurringChargeGetsWhatPricingGivesCreditsAside(@ForAll("quarters") Quarter given) {
        NewCharge first = given.charges().get(0);
        Period days = requireNonNull(first.days());
        Period cycle =
                given.cycles().stream().filter(days::overlaps).findFirst().orElseThrow();
        Books books = new Books(
                given.currency(),
                given.cycles(),
                given.discounts().stream()
                        .filter(discount -> !discount.value().isOneOff())
                        .toList());

        books.record(List.of(new NewCharge(
                0,
                "fee",
                Books.ACME,
                first.service(),
                ChargeKind.RECURRING,
                first.size(),
                false,
                days,
                false,
                null,
                null)));

        PricedCharge priced = new Calculator(cycle)
                .price(
                        new Charge(null, Books.ACME, first.service(), first.size(), false, days),
                        books.discountsOn(first.service()))
                .orElseThrow();
        assertThat(books.lines().get(0).parts())
                .isEqualTo(priced.parts().stream()
                        .filter(part -> part.amount().signum() != 0)
                        .map(part -> new Part(part.discountId(), part.type(), part.amount()))
                        .toList());
    }

    @Property(seed = "33")
    void noCreditEverPaysMoreThanItsAmount(@ForAll("quarters") Quarter given) {
        Books books = given.books();
        for (NewCharge charge : given.charges()) {
            books.record(List.of(charge));

            Map<UUID, BigDecimal> paid = partsOf(books.lines().stream());
            for (Discount discount : given.discounts()) {
                if (discount.value() instanceof FixedAmount credit && credit.isOneOff()) {
                    assertThat(paid.getOrDefault(discount.id(), BigDecimal.ZERO))
                            .isBetween(BigDecimal.ZERO, credit.money().amount());
                }
            }
        }
    }

    @Property(seed = "34")
    void aChargeAndAllItsRefundsAddUpToNothing(@ForAll("quarters") Quarter given) {
        Books books = given.books();
        books.record(given.charges());
        books.record(given.wholeRefunds());

        Map<String, List<Line>> byCharge = books.lines().stream()
                .collect(Collectors.groupingBy(line -> requireNonNullElse(line.refunds(), line.id())));
        assertThat(byCharge.values()).isNotEmpty().allSatisfy(lines -> {
            assertThat(lines.stream().map(Line::net).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isZero();
            assertThat(partsOf(lines.stream()).values()).allMatch(sum -> sum.signum() == 0);
        });
    }

    @Property(seed = "35")
    void aRefundOfMoneyNeverRaisesADiscount(@ForAll("quarters") Quarter given) {
        assertThat(given.books().record(given.charges()).entries())
                .map(Entry::line)
                .filteredOn(line -> line.refunds() != null && !line.takesDays())
                .allSatisfy(line -> assertThat(line.discount()).isNotPositive());
    }

    @Property(seed = "36")
    void aPreviewEqualsTheRecordingAndARepeatGivesTheSameLines(@ForAll("quarters") Quarter given) {
        Books books = given.books();
        books.record(given.charges().subList(0, given.charges().size() / 2));

        Decision preview = books.preview(given.charges());

        assertThat(books.record(given.charges()).outcomes()).isEqualTo(preview.outcomes());
        assertThat(books.record(given.charges()).outcomes())
                .isEqualTo(given.charges().stream()
                        .map(charge -> new Outcome.Repeated(
                                charge.index(), books.lines().get(charge.index())))
                        .toList());
    }

    @Property(seed = "37")
    void theTotalsAreTheSumOfTheLines(@ForAll("quarters") Quarter given) {
        Books books = given.books();
        books.record(given.charges());

        assertThat(Total.sum(books.lines().stream().flatMap(Line::totals)).stream()
                        .map(Total::discount)
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo(books.lines().stream()
                        .map(line -> line.amount().subtract(line.net()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private static Map<UUID, BigDecimal> partsOf(Stream<Line> lines) {
        return lines.flatMap(line -> line.parts().stream())
                .collect(Collectors.toMap(Part::discountId, Part::amount, BigDecimal::add));
    }
}
