package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.LOYALTY;
import static dev.discountdesk.validation.domain.Fixtures.ORIGIN;
import static dev.discountdesk.validation.domain.Fixtures.acme;
import static dev.discountdesk.validation.domain.Fixtures.calendar;
import static dev.discountdesk.validation.domain.Fixtures.days;
import static dev.discountdesk.validation.domain.Fixtures.discount;
import static dev.discountdesk.validation.domain.Fixtures.loyalty;
import static dev.discountdesk.validation.domain.Fixtures.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** An END with a {@code discountId}. */
class NamedEndTest {
    private final Discount granted = discount(LOYALTY, days(0, 99));
    private final Judge judge =
            Fixtures.judge(calendar(List.of(days(0, 9), days(20, 29))), List.of(acme(List.of(granted))));

    @Test
    void findsNoOtherDiscountAndSoClearsTheWayForNothing() {
        assertThat(judge.judge(
                        order(new OrderItem.End(LOYALTY, ORIGIN.plusDays(40), UUID.randomUUID()), loyalty(50, 60))))
                .map(Violation::code)
                .containsExactly("DISCOUNT_NOT_FOUND", "OVERLAPS_DISCOUNT");
    }

    @Test
    void doesNotActOnADiscountThatWasShortenedSinceItWasSeen() {
        OrderItem asSeen = new OrderItem.End(
                LOYALTY, ORIGIN.plusDays(40), granted.id(), granted.period().lastDay());
        assertThat(judge.judge(order(new OrderItem.End(
                        LOYALTY,
                        ORIGIN.plusDays(80),
                        granted.id(),
                        granted.period().lastDay()))))
                .isEmpty();

        assertThat(judge.judge(order(asSeen)))
                .map(Violation::detail)
                .containsExactly(
                        "The discount " + LOYALTY
                                + " has changed, and now runs from 2027-01-01 to 2027-03-21. Look at it again before you order.");
    }

    @Test
    void isToldWhichDaysCanStillBeRemovedAndTheyPass() {
        assertThat(judge.judge(order(new OrderItem.End(LOYALTY, ORIGIN))))
                .map(Violation::suggestion)
                .containsOnlyNulls();
        assertThat(judge.judge(order(new OrderItem.End(LOYALTY, ORIGIN, granted.id()))))
                .map(Violation::suggestion)
                .containsExactly(days(30, 99));
        assertThat(judge.judge(order(new OrderItem.End(LOYALTY, ORIGIN.plusDays(30), granted.id()))))
                .isEmpty();
    }
}
