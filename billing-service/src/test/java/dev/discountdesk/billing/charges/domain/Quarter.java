package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ChargeKind;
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
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some cycles of one client, its discounts, and the charges and refunds that are recorded in them. */
record Quarter(Currency currency, List<Period> cycles, List<Discount> discounts, List<NewCharge> charges) {
    private static final List<String> CURRENCIES = List.of("EUR", "JPY", "KWD");

    /** Around a February, with amounts that often use a day or a credit up. */
    static Quarter random(Random random) {
        Currency currency = Currency.getInstance(CURRENCIES.get(random.nextInt(CURRENCIES.size())));
        LocalDate next = LocalDate.of(2027 + random.nextInt(2), 1, 1).plusDays(random.nextInt(50));
        List<Period> cycles = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            cycles.add(new Period(next, next.plusDays(random.nextInt(35))));
            next = cycles.get(cycles.size() - 1).lastDay().plusDays(1);
        }
        Period around = new Period(cycles.get(0).from().minusDays(3), next.plusDays(3));
        List<Discount> discounts = IntStream.range(0, 1 + random.nextInt(7))
                .mapToObj(index -> discount(index, currency, around, random))
                .toList();
        Quarter quarter = new Quarter(currency, cycles, discounts, new ArrayList<>());
        for (int count = 1 + random.nextInt(12); count > 0; count--) {
            quarter.addLine(random);
        }
        return quarter;
    }

    Books books() {
        return new Books(currency, cycles, discounts);
    }

    /** A refund of all the money that is left of each charge. */
    List<NewCharge> wholeRefunds() {
        return charges.stream()
                .filter(charge -> !charge.isRefund() && leftOf(charge).signum() > 0)
                .map(charge -> refund("rest of " + charge.id(), charge, leftOf(charge), null))
                .toList();
    }

    private void addLine(Random random) {
        String id = "line " + charges.size();
        List<NewCharge> refundable = charges.stream()
                .filter(charge -> !charge.isRefund() && leftOf(charge).signum() > 0)
                .toList();
        if (refundable.isEmpty() || random.nextInt(5) > 1) {
            Period cycle = cycles.get(random.nextInt(cycles.size()));
            charges.add(new NewCharge(
                    charges.size(),
                    id,
                    Books.ACME,
                    Books.SERVICES.get(random.nextInt(2)),
                    random.nextInt(3) > 0 ? ChargeKind.RECURRING : ChargeKind.values()[random.nextInt(3)],
                    money(random.nextInt(random.nextBoolean() ? 900 : 6000), currency),
                    false,
                    random.nextBoolean() ? cycle : within(cycle, random),
                    false,
                    null,
                    null));
            return;
        }
        NewCharge charge = refundable.get(random.nextInt(refundable.size()));
        Money amount = money(1 + random.nextLong(leftOf(charge).unscaledValue().longValueExact()), currency);
        Period days = within(requireNonNull(charge.days()), random);
        boolean isFree = refundsOf(charge)
                .noneMatch(earlier -> earlier.days() != null && earlier.days().overlaps(days));
        charges.add(refund(id, charge, amount.amount(), isFree && random.nextInt(3) > 0 ? days : null));
    }

    private NewCharge refund(String id, NewCharge charge, BigDecimal amount, @Nullable Period days) {
        return new NewCharge(
                charges.size(),
                id,
                Books.ACME,
                charge.service(),
                null,
                new Money(amount, currency),
                true,
                days,
                false,
                charge.id(),
                null);
    }

    private BigDecimal leftOf(NewCharge charge) {
        return refundsOf(charge).map(NewCharge::amount).reduce(charge.amount(), BigDecimal::add);
    }

    private Stream<NewCharge> refundsOf(NewCharge charge) {
        return charges.stream().filter(other -> charge.id().equals(other.refunds()));
    }

    private static Discount discount(int index, Currency currency, Period around, Random random) {
        DiscountValue value = random.nextInt(4) == 0
                ? new Percent(BigDecimal.valueOf(1 + random.nextInt(1_000_000), 4))
                : new FixedAmount(
                        money(1 + random.nextInt(3000), currency), Per.values()[random.nextInt(Per.values().length)]);
        boolean mayChooseKinds = value instanceof Percent || value.isOneOff();
        Set<ChargeKind> kinds = mayChooseKinds && random.nextInt(4) == 0
                ? EnumSet.of(ChargeKind.values()[random.nextInt(3)], ChargeKind.values()[random.nextInt(3)])
                : null;
        ServiceCode service = random.nextInt(3) == 0 ? ServiceCode.EVERY : Books.SERVICES.get(random.nextInt(2));
        Period days = random.nextInt(3) == 0 && !value.isOneOff() ? around : within(around, random);
        return new Discount(
                new UUID(0, index),
                Books.ACME,
                new Track(service, new DiscountType(random.nextInt(10) + "T" + index)),
                new Terms(value, kinds),
                value.isOneOff() ? Period.of(days.from()) : days,
                new UUID(0, 0));
    }

    private static Period within(Period days, Random random) {
        long first = random.nextLong(days.days());
        return new Period(days.from().plusDays(first), days.from().plusDays(random.nextLong(first, days.days())));
    }

    private static Money money(long minorUnits, Currency currency) {
        return new Money(BigDecimal.valueOf(minorUnits, currency.getDefaultFractionDigits()), currency);
    }
}
