package dev.discountdesk.billing.pricing.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.billing.pricing.domain.DayByDayModel.Fraction;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 400)
class PricingPropertiesTest {
    private static final ClientId ACME = new ClientId("ACME");
    private static final ServiceCode INTERNET = new ServiceCode("INTERNET");
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final List<Currency> CURRENCIES =
            List.of(EUR, Currency.getInstance("JPY"), Currency.getInstance("KWD"));

    record Case(Charge charge, Period cycle, List<Discount> discounts) {
        PricedCharge priced() {
            return price(charge, cycle, discounts);
        }

        int decimals() {
            return charge.currency().getDefaultFractionDigits();
        }
    }

    /** Cycles of up to four months around two Februaries, with amounts that often use a day up. */
    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.randomValue(random -> {
            Currency currency = CURRENCIES.get(random.nextInt(CURRENCIES.size()));
            LocalDate first = LocalDate.of(2026 + random.nextInt(2), 12, 1).plusDays(random.nextInt(90));
            Period cycle = new Period(first, first.plusDays(random.nextInt(120)));
            Money size = money(random.nextLong(random.nextInt(5) == 0 ? 999_999_999_999L : 9000), currency);
            Charge charge =
                    new Charge(null, ACME, INTERNET, size, false, random.nextBoolean() ? null : within(cycle, random));
            Period around = new Period(first.minusDays(5), cycle.lastDay().plusDays(5));
            List<Discount> discounts = IntStream.range(0, 1 + random.nextInt(6))
                    .mapToObj(index ->
                            discount(random.nextInt(10) + "T" + index, value(currency, random), within(around, random)))
                    .toList();
            return new Case(charge, cycle, discounts);
        });
    }

    @Property(seed = "21")
    void thePartsAreTheModelsRoundedByLargestRemainderAndAddUp(@ForAll("cases") Case given) {
        Map<Discount, Fraction> model = DayByDayModel.exactParts(given.charge(), given.cycle(), given.discounts());
        List<Fraction> exact = List.copyOf(model.values());
        BigDecimal sum =
                exact.stream().reduce(Fraction.ZERO, Fraction::plus).rounded(given.decimals(), RoundingMode.HALF_UP);
        List<BigDecimal> expected = DayByDayModel.rounded(exact, given.decimals());

        PricedCharge priced = given.priced();

        assertThat(priced.parts())
                .map(PricedCharge.Part::discountId)
                .isEqualTo(model.keySet().stream().map(Discount::id).toList());
        assertThat(amountsOf(priced)).isEqualTo(expected);
        assertThat(priced.discount())
                .isEqualTo(sum)
                .isEqualByComparingTo(total(amountsOf(priced)))
                .isBetween(BigDecimal.ZERO, given.charge().amount());
    }

    @Property(seed = "22")
    void splittingADiscountChangesNeitherDiscountNorNet(@ForAll("cases") Case given, @ForAll Random random) {
        List<Discount> split = new ArrayList<>();
        for (Discount whole : given.discounts()) {
            LocalDate cut = within(whole.period(), random).lastDay();
            split.add(whole.during(new Period(whole.period().from(), cut)));
            whole.period().after(cut).map(whole::during).ifPresent(split::add);
        }

        PricedCharge priced = price(given.charge(), given.cycle(), split);

        assertThat(priced.discount()).isEqualTo(given.priced().discount());
        assertThat(priced.net()).isEqualTo(given.priced().net());
    }

    @Property(seed = "23")
    void aNegativeChargeMirrorsThePositiveOnePartForPart(@ForAll("cases") Case given) {
        Charge credit = new Charge(
                null,
                ACME,
                INTERNET,
                given.charge().size(),
                true,
                given.charge().period());

        PricedCharge mirrored = price(credit, given.cycle(), given.discounts());

        assertThat(mirrored.discount()).isEqualTo(given.priced().discount().negate());
        assertThat(mirrored.net()).isEqualTo(given.priced().net().negate());
        assertThat(mirrored.parts())
                .isEqualTo(given.priced().parts().stream()
                        .map(part -> new PricedCharge.Part(
                                part.discountId(),
                                part.type(),
                                part.from(),
                                part.amount().negate(),
                                part.unused() == null ? null : part.unused().negate()))
                        .toList());
    }

    /** The formula of version 1.0.0, which knew neither periods of charges nor {@code per}. */
    @Property(seed = "24")
    void aChargeForTheWholeCycleGivesWhatItAlwaysGave(@ForAll("cases") Case given) {
        List<Discount> discounts = given.discounts().stream()
                .filter(each -> !(each.value() instanceof FixedAmount fixed) || fixed.per() == Per.CYCLE)
                .toList();
        BigDecimal whole = given.charge().amount();
        BigDecimal sum = BigDecimal.ZERO;
        for (LocalDate day : given.cycle()
                .from()
                .datesUntil(given.cycle().lastDay().plusDays(1))
                .toList()) {
            BigDecimal left = whole;
            BigDecimal amounts = BigDecimal.ZERO;
            for (Discount discount : discounts) {
                if (discount.period().contains(day) && discount.value() instanceof Percent percent) {
                    left = left.multiply(percent.remainder());
                } else if (discount.period().contains(day) && discount.value() instanceof FixedAmount fixed) {
                    amounts = amounts.add(fixed.money().amount());
                }
            }
            sum = sum.add(whole.subtract(left.subtract(amounts).max(BigDecimal.ZERO)));
        }
        Charge charge = new Charge(null, ACME, INTERNET, given.charge().size(), false, null);

        assertThat(price(charge, given.cycle(), discounts).discount())
                .isEqualTo(
                        sum.divide(BigDecimal.valueOf(given.cycle().days()), given.decimals(), RoundingMode.HALF_UP));
    }

    @Example
    void aMonthlyAmountComesOffEveryMonthOfTheWholeCalendar() {
        Period always = new Period(LocalDate.of(1900, 1, 1), LocalDate.of(9999, 12, 31));
        Discount monthly = discount("A", new FixedAmount(money(100, EUR), Per.MONTH), always);

        assertThat(price(euros(99_999_999_999L), always, List.of(monthly)).discount())
                .isEqualTo("97200.00");
    }

    @Example
    void typesGoByCodePointAndWhatACreditCannotUseIsShown() {
        Period day = Period.of(LocalDate.of(2027, 6, 1));
        FixedAmount credit = new FixedAmount(money(700, EUR), Per.ONCE);
        String beyondBasicPlane = Character.toString(0x20000);
        String fullWidthA = Character.toString(0xFF21);

        PricedCharge priced = price(
                euros(1000), day, List.of(discount(beyondBasicPlane, credit, day), discount(fullWidthA, credit, day)));

        assertThat(priced.parts())
                .map(part -> part.type() + " " + part.amount() + " " + part.unused())
                .containsExactly(fullWidthA + " 7.00 0.00", beyondBasicPlane + " 3.00 4.00");
    }

    @Example
    void aYearOfAThousandPercentagesThatChangeDailyIsOverTheBudgetButADayOfThemIsNot() {
        Period year = new Period(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31));
        List<Discount> discounts = new ArrayList<>();
        IntStream.range(0, 999).forEach(type -> discounts.add(discount("T" + type, Percent.parse("0.0123"), year)));
        year.from()
                .datesUntil(year.lastDay().plusDays(1))
                .forEach(day -> discounts.add(discount("DAILY", Percent.parse("1"), Period.of(day))));

        assertThat(new Calculator(year).price(euros(1000), discounts)).isEmpty();
        assertThat(price(euros(1000), Period.of(year.from()), discounts).parts())
                .hasSize(1000);
    }

    private static PricedCharge price(Charge charge, Period cycle, List<Discount> discounts) {
        return new Calculator(cycle).price(charge, discounts).orElseThrow();
    }

    private static Charge euros(long cents) {
        return new Charge(null, ACME, INTERNET, money(cents, EUR), false, null);
    }

    private static List<BigDecimal> amountsOf(PricedCharge priced) {
        return priced.parts().stream().map(PricedCharge.Part::amount).toList();
    }

    private static BigDecimal total(List<BigDecimal> amounts) {
        return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Discount discount(String type, DiscountValue value, Period period) {
        return new Discount(
                UUID.randomUUID(),
                ACME,
                new Track(INTERNET, new DiscountType(type)),
                new Terms(value),
                value.isOneOff() ? Period.of(period.from()) : period,
                UUID.randomUUID());
    }

    private static DiscountValue value(Currency currency, Random random) {
        return random.nextInt(3) == 0
                ? new Percent(BigDecimal.valueOf(1 + random.nextInt(1_000_000), 4))
                : new FixedAmount(
                        money(1 + random.nextInt(3000), currency), Per.values()[random.nextInt(Per.values().length)]);
    }

    private static Period within(Period days, Random random) {
        long first = random.nextLong(days.days());
        return new Period(days.from().plusDays(first), days.from().plusDays(random.nextLong(first, days.days())));
    }

    private static Money money(long minorUnits, Currency currency) {
        return new Money(BigDecimal.valueOf(minorUnits, currency.getDefaultFractionDigits()), currency);
    }
}
