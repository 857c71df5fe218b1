package dev.discountdesk.billing.charges.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.GroupDays;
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
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BookkeeperTest {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final ServiceCode INTERNET = Books.SERVICES.get(0);
    private static final Period JUNE = june(1, 30);

    @Test
    void eachOfThirtyDailyLinesIsRoundedByItself() {
        Books books = new Books(EUR, List.of(JUNE), List.of(discount("5.00", Per.CYCLE, JUNE)));

        books.record(IntStream.rangeClosed(1, 30)
                .mapToObj(day -> line("day " + day, "1.00", june(day, day), null))
                .toList());

        assertThat(books.lines())
                .hasSize(30)
                .allSatisfy(line -> assertThat(line.discount()).isEqualTo("0.17"));
    }

    @Test
    void aRepeatIsTheStoredLineMadeOfTheChargesOwnObjects() {
        Books books = new Books(EUR, List.of(JUNE), List.of(discount("5.00", Per.CYCLE, JUNE)));
        books.record(List.of(line("fee", "30.00", june(1, 30), null)));
        NewCharge again = line("FEE".toLowerCase(Locale.ROOT), "30", june(1, 30), null);

        assertThat(books.record(List.of(again)).outcomes())
                .singleElement()
                .isInstanceOfSatisfying(Outcome.Repeated.class, repeated -> {
                    assertThat(repeated.line()).isEqualTo(books.lines().get(0));
                    assertThat(repeated.line().id()).isSameAs(again.id());
                    assertThat(repeated.line().days()).isSameAs(again.days());
                    assertThat(repeated.line().amount()).isSameAs(again.amount());
                });
    }

    @Test
    void aRefundThatNamesNoChargeTakesTheOneThatStillHoldsItsDays() {
        Books books = new Books(EUR, List.of(JUNE), List.of());

        assertThat(outcomes(books.record(List.of(
                        line("early", "-1.00", JUNE, null),
                        line("old plan", "30.00", JUNE, null),
                        line("change", "-10.00", june(21, 30), null),
                        line("twice", "-1.00", june(21, 30), null),
                        line("new plan", "20.00", june(21, 30), null),
                        line("leaves", "-2.00", june(30, 30), null),
                        line("extra", "5.00", june(1, 5), null),
                        line("which", "-1.00", june(2, 3), null)))))
                .containsExactly(
                        "REFUND_UNMATCHED",
                        "charge",
                        "refunds old plan",
                        "REFUND_TOO_LARGE",
                        "charge",
                        "refunds new plan",
                        "charge",
                        "REFUND_UNMATCHED");
    }

    @Test
    void aRefundCannotTakeMoreThanItsChargeHasLeftNorRefundARefund() {
        Books books = new Books(EUR, List.of(JUNE), List.of());

        assertThat(outcomes(books.record(List.of(
                        line("fee", "30.00", june(1, 20), null),
                        line("days", "-1.00", june(15, 21), "fee"),
                        line("most", "-29.00", null, "fee"),
                        line("money", "-1.01", null, "fee"),
                        line("again", "-1.00", null, "most"),
                        line("rest", "-1.00", june(1, 20), "fee")))))
                .containsExactly(
                        "charge",
                        "REFUND_TOO_LARGE",
                        "refunds fee",
                        "REFUND_TOO_LARGE",
                        "REFUND_UNMATCHED",
                        "refunds fee");
    }

    @Test
    void anIdIsRepeatedByMeaningAndOtherwiseReused() {
        Books books = new Books(EUR, List.of(JUNE), List.of());
        books.record(List.of(line("fee", "30.00", JUNE, null), line("left", "-10.00", june(21, 30), null)));

        assertThat(outcomes(books.record(List.of(
                        line("fee", "30", JUNE, null),
                        line("fee", "30.01", JUNE, null),
                        line("fee", "30.00", june(1, 29), null),
                        line("left", "-10.00", june(21, 30), "fee"),
                        line("left", "-10.00", null, "fee")))))
                .containsExactly("repeated", "CHARGE_ID_REUSED", "CHARGE_ID_REUSED", "repeated", "CHARGE_ID_REUSED");
    }

    /** No cycle of its old group holds the later days still, so a credit on one could be ended after it had paid. */
    @Test
    void aClientWhoChangesGroupInMidCycleHasEachCreditInTheCycleThatCoversItsDay() {
        BillGroup other = new BillGroup("OTHER");
        Books books = new Books(
                EUR,
                BillGroupHistory.ALWAYS_DEFAULT.movedTo(other, june(16, 16).from()),
                List.of(new GroupDays(BillGroup.DEFAULT, JUNE), new GroupDays(other, JUNE)),
                List.of(
                        discount("1.00", Per.ONCE, june(20, 20)),
                        discount("2.00", Per.UNTIL_USED, june(21, 21)),
                        discount("30.00", Per.CYCLE, JUNE)));

        Decision decision = books.record(List.of(
                line("before", "50.00", june(1, 15), null),
                line("across", "9.00", june(15, 16), null),
                line("after", "50.00", june(16, 30), null)));
        books.record(List.of(
                line("more before", "9.00", june(1, 15), null), line("more after", "9.00", june(16, 30), null)));

        assertThat(outcomes(decision)).containsExactly("charge", "CHARGE_OUTSIDE_CYCLE", "charge");
        assertThat(books.lines())
                .map(line -> line.discount().toPlainString())
                .containsExactly("15.00", "18.00", "0.00", "0.00");
    }

    @Test
    void aChargeWithTooMuchArithmeticIsRefusedAlone() {
        Period year = new Period(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31));
        List<Discount> discounts = new ArrayList<>();
        IntStream.range(0, 999).forEach(type -> discounts.add(discount("T" + type, Percent.parse("0.0123"), year)));
        ChargesModel.daysOf(year).forEach(day -> discounts.add(discount("DAILY", Percent.parse("1"), Period.of(day))));

        Decision decision = new Books(EUR, List.of(year), discounts)
                .record(List.of(line("year", "365.00", year, null), line("day", "1.00", june(1, 1), null)));

        assertThat(outcomes(decision)).containsExactly("TOO_MANY_DISCOUNTS", "charge");
    }

    private static List<String> outcomes(Decision decision) {
        return decision.outcomes().stream()
                .map(outcome -> {
                    if (outcome instanceof Outcome.Priced priced) {
                        String refunds = priced.entry().line().refunds();
                        return refunds == null ? "charge" : "refunds " + refunds;
                    }
                    return outcome instanceof Outcome.Refused refused
                            ? refused.refusal().reason().code()
                            : "repeated";
                })
                .toList();
    }

    private static NewCharge line(String id, String amount, @Nullable Period days, @Nullable String refunds) {
        BigDecimal signed = new BigDecimal(amount);
        return new NewCharge(
                0,
                id,
                Books.ACME,
                INTERNET,
                refunds == null ? ChargeKind.RECURRING : null,
                new Money(signed.abs(), EUR),
                signed.signum() < 0,
                days,
                false,
                refunds,
                null);
    }

    private static Discount discount(String amount, Per per, Period days) {
        return discount(per.name(), new FixedAmount(new Money(new BigDecimal(amount), EUR), per), days);
    }

    private static Discount discount(String type, DiscountValue value, Period days) {
        return new Discount(
                UUID.randomUUID(),
                Books.ACME,
                new Track(INTERNET, new DiscountType(type)),
                new Terms(value),
                days,
                UUID.randomUUID());
    }

    private static Period june(int first, int last) {
        return new Period(LocalDate.of(2027, 6, first), LocalDate.of(2027, 6, last));
    }
}
