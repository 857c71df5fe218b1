package dev.discountdesk.billing.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PricingPropertiesTest {
    private static final LocalDate FIRST = LocalDate.of(2027, 3, 1);
    private static final Period MARCH = new Period(FIRST, FIRST.plusDays(30));
    private static final ClientId ACME = new ClientId("ACME");
    private static final ServiceCode INTERNET = new ServiceCode("INTERNET");

    @Provide
    Arbitrary<Charge> charges() {
        return Arbitraries.longs()
                .between(0, 99_999_999_999_999L)
                .map(cents -> new Charge(ACME, INTERNET, euros(cents)));
    }

    @Provide
    Arbitrary<List<Discount>> discounts() {
        Arbitrary<DiscountValue> values = Arbitraries.oneOf(
                Arbitraries.longs().between(1, 1_000_000).map(units -> new Percent(BigDecimal.valueOf(units, 4))),
                Arbitraries.longs().between(1, 20_000).map(cents -> new FixedAmount(euros(cents))));
        return Combinators.combine(
                        values,
                        Arbitraries.integers().between(-10, 35),
                        Arbitraries.integers().between(1, 40))
                .as((value, start, length) -> new Discount(
                        UUID.randomUUID(),
                        ACME,
                        new Track(INTERNET, new DiscountType("ANY")),
                        value,
                        new Period(FIRST.plusDays(start), FIRST.plusDays(start + length)),
                        UUID.randomUUID()))
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Property(seed = "21")
    void discountAndNetAreNeverNegativeAndMakeUpTheCharge(
            @ForAll("charges") Charge charge, @ForAll("discounts") List<Discount> discounts) {
        PricedCharge priced = Pricing.price(charge, MARCH, discounts);

        assertThat(priced.discount().amount())
                .isBetween(BigDecimal.ZERO, charge.amount().amount());
        assertThat(priced.discount().amount().add(priced.net().amount()))
                .isEqualTo(charge.amount().amount());
    }

    @Property(seed = "22")
    void splittingADiscountIntoTwoAdjacentPeriodsChangesNothing(
            @ForAll("charges") Charge charge, @ForAll("discounts") List<Discount> discounts, @ForAll int where) {
        Discount whole = discounts.get(0);
        LocalDate cut = whole.period()
                .from()
                .plusDays(Math.floorMod(where, whole.period().days() - 1));
        List<Discount> split = new ArrayList<>(discounts.subList(1, discounts.size()));
        split.add(whole.during(new Period(whole.period().from(), cut)));
        split.add(whole.during(new Period(cut.plusDays(1), whole.period().to())));

        assertThat(Pricing.price(charge, MARCH, split).discount())
                .isEqualTo(Pricing.price(charge, MARCH, discounts).discount());
    }

    @Property(seed = "23")
    void theDiscountIsWhatComesOffEachSingleDay(
            @ForAll("charges") Charge charge, @ForAll("discounts") List<Discount> discounts) {
        BigDecimal whole = charge.amount().amount();
        BigDecimal sum = BigDecimal.ZERO;
        for (LocalDate day : FIRST.datesUntil(FIRST.plusMonths(1)).toList()) {
            BigDecimal left = whole;
            for (Discount discount : discounts) {
                if (discount.period().contains(day) && discount.value() instanceof Percent percent) {
                    left = left.subtract(left.multiply(percent.value()).movePointLeft(2));
                }
            }
            for (Discount discount : discounts) {
                if (discount.period().contains(day) && discount.value() instanceof FixedAmount fixed) {
                    left = left.subtract(fixed.money().amount().min(left));
                }
            }
            sum = sum.add(whole.subtract(left));
        }

        assertThat(Pricing.price(charge, MARCH, discounts).discount().amount())
                .isEqualTo(sum.divide(BigDecimal.valueOf(31), 2, RoundingMode.HALF_UP));
    }

    private static Money euros(long cents) {
        return new Money(BigDecimal.valueOf(cents, 2), Currency.getInstance("EUR"));
    }
}
