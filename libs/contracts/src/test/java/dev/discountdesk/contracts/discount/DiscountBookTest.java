package dev.discountdesk.contracts.discount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.discountdesk.contracts.order.DerivedIds;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscountBookTest {
    private static final ServiceCode TV = new ServiceCode("TV");
    private static final ServiceCode RADIO = new ServiceCode("RADIO");
    private static final ClientId ACME = new ClientId("ACME");
    private static final Terms HALF = new Terms(Percent.parse("50"));
    private static final Period DAY = Period.of(LocalDate.of(2027, 1, 1));
    private static final Period YEAR = days("2027-01-01", "2027-12-31");
    private static final LocalDate JULY = LocalDate.of(2027, 7, 1);

    /** The counts include those at which a hash map grows. */
    @Test
    void everyTypeOnAServiceIsFoundHoweverManyThereAre() {
        List<Discount> discounts = new ArrayList<>();
        while (discounts.size() < 60) {
            Track track = new Track(TV, new DiscountType("T" + discounts.size()));
            discounts.add(new Discount(UUID.randomUUID(), ACME, track, HALF, DAY, UUID.randomUUID()));

            assertThat(new DiscountBook(discounts).overlapping(TV, null, DAY))
                    .containsExactlyInAnyOrderElementsOf(discounts);
        }
    }

    @ParameterizedTest
    @CsvSource({"*, TV", "TV, *", "*, *"})
    void everyServiceOverlapsItsTypeOnAnyService(String heldOn, String wantedOn) {
        ServiceCode wanted = new ServiceCode(wantedOn);
        Discount discount = held(new ServiceCode(heldOn), HALF, YEAR);
        DiscountBook book = new DiscountBook(List.of(discount));

        assertThat(book.firstOverlapping(on(wanted), DAY)).contains(discount);
        assertThat(book.overlapping(wanted, null, DAY)).containsExactly(discount);
        assertThat(book.firstOverlapping(new Track(wanted, new DiscountType("OTHER")), DAY))
                .isEmpty();
        assertThatIllegalStateException().isThrownBy(() -> book.apply(order(new OrderItem.Add(on(wanted), HALF, DAY))));
    }

    @Test
    void theEarliestOfAllServicesIsTheFirstInTheWay() {
        Discount earliest = held(TV, HALF, YEAR);
        DiscountBook book = new DiscountBook(List.of(held(RADIO, HALF, Period.of(JULY)), earliest));

        assertThat(book.firstOverlapping(on(ServiceCode.EVERY), YEAR)).contains(earliest);
        assertThat(book.firstOverlapping(on(RADIO), DAY)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"*, TV", "TV, *"})
    void anEndFindsOnlyTheServiceThatItNames(String heldOn, String named) {
        DiscountBook book = new DiscountBook(List.of(held(new ServiceCode(heldOn), HALF, YEAR)));

        assertThat(book.end(new OrderItem.End(on(new ServiceCode(named)), JULY), UUID.randomUUID()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2027-12-31, RADIO,           , 2027-07-01, 2027-12-31",
        "2027-12-31,      , 2027-09-01, 2027-09-01, 2028-03-02",
        "2027-07-01, RADIO, 2027-06-01, 2027-06-01, 2027-06-01",
        "          ,      , 2027-09-01, 2027-09-01,           ",
        "9999-12-30,      , 2027-09-01, 2027-09-01, 9999-12-31"
    })
    void aMoveAddsAsManyDaysAsItTakes(
            @Nullable String last,
            @Nullable String toService,
            @Nullable LocalDate resumeOn,
            String newFirst,
            @Nullable String newLast) {
        ServiceCode to = toService == null ? null : new ServiceCode(toService);
        Discount old = held(TV, HALF, days("2027-01-01", last));
        Submission order = order(new OrderItem.Move(on(TV), JULY, null, to, resumeOn));
        UUID newId = DerivedIds.ofDiscount(order.submissionId(), 0);

        assertThat(new DiscountBook(List.of(old)).apply(order))
                .containsExactly(
                        new DiscountChange.Ended(old, JULY, order.orderId()),
                        new DiscountChange.Granted(new Discount(
                                newId,
                                ACME,
                                on(to == null ? TV : to),
                                HALF,
                                days(newFirst, newLast),
                                old.orderId(),
                                old.id(),
                                new Discount.Origin(
                                        old.id(), TV, ChronoUnit.DAYS.between(JULY, LocalDate.parse(newFirst))))));
    }

    @Test
    void twoMovesMaySwapTheirServices() {
        DiscountBook book = new DiscountBook(List.of(held(TV, HALF, YEAR), held(RADIO, HALF, YEAR)));

        book.apply(order(
                new OrderItem.Move(on(TV), JULY, null, RADIO, null),
                new OrderItem.Move(on(RADIO), JULY, null, TV, null)));

        assertThat(book.overlapping(TV, null, YEAR).map(Discount::period))
                .containsExactly(days("2027-01-01", "2027-06-30"), days("2027-07-01", "2027-12-31"));
    }

    @Test
    void aCreditCannotBeMoved() {
        DiscountBook book = new DiscountBook(List.of(held(TV, credit(Per.UNTIL_USED), DAY)));

        assertThatIllegalStateException()
                .isThrownBy(() -> book.apply(order(new OrderItem.Move(on(TV), DAY.from(), null, RADIO, null))))
                .withMessageContaining("cannot be moved");
    }

    @ParameterizedTest
    @CsvSource({"ONCE, 2027-01-01", "UNTIL_USED,"})
    void onlyACreditThatLastsChangesLaterDays(Per per, @Nullable String last) {
        OrderItem.Add add = new OrderItem.Add(on(TV), credit(per), DAY);
        DiscountBook book = new DiscountBook(List.of());
        Period changed = days("2027-01-01", last);

        assertThat(add.daysAtStake()).isEqualTo(changed);
        assertThat(book.apply(order(add)).get(0).changedDays()).isEqualTo(changed);
        assertThat(book.apply(order(new OrderItem.End(on(TV), DAY.from())))
                        .get(0)
                        .changedDays())
                .isEqualTo(changed);
    }

    @Test
    void aMoveToEarlierDaysPutsThoseAtStake() {
        assertThat(new OrderItem.Move(on(TV), JULY, null, null, DAY.from()).daysAtStake())
                .isEqualTo(days("2027-01-01", null));
    }

    private static Terms credit(Per per) {
        return new Terms(new FlatValue(null, "5", "EUR", per.name()).toValue());
    }

    private static Track on(ServiceCode service) {
        return new Track(service, new DiscountType("PROMO"));
    }

    private static Discount held(ServiceCode service, Terms terms, Period period) {
        return new Discount(UUID.randomUUID(), ACME, on(service), terms, period, UUID.randomUUID());
    }

    private static Submission order(OrderItem... items) {
        return new Submission(UUID.randomUUID(), UUID.randomUUID(), 1, ACME, List.of(items));
    }

    private static Period days(String first, @Nullable String last) {
        return new Period(LocalDate.parse(first), last == null ? null : LocalDate.parse(last));
    }
}
