package dev.discountdesk.order.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReversalsTest {
    private static final DiscountType TYPE = new DiscountType("LOYALTY");
    private static final Track TV = new Track(new ServiceCode("TV"), TYPE);
    private static final Track INTERNET = new Track(new ServiceCode("INTERNET"), TYPE);
    private static final Track MOBILE = new Track(new ServiceCode("MOBILE"), TYPE);

    private final ClientOrders orders = new ClientOrders();
    private final DiscountOrder grant = carryOut(null, add(TV, "01-01", "12-31"));

    @Test
    void daysOfAReversedOrderAreNotPutBack() {
        DiscountOrder ending = carryOut(null, new OrderItem.End(TV, day("07-01")));

        reverse(grant);

        assertThat(orders.undo(ending)).isEmpty();
    }

    @Test
    void daysThatAnOrderOnlyMovedDoNotMakeItsReversalAPartialOne() {
        DiscountOrder both = carryOut(
                null,
                new OrderItem.Move(TV, day("12-01"), null, INTERNET.service(), null),
                add(INTERNET, "03-01", "03-31"),
                add(INTERNET, "06-01", "06-30"));
        DiscountOrder ending = carryOut(null, new OrderItem.End(INTERNET, day("03-01")));
        carryOut(null, new OrderItem.Move(INTERNET, day("12-01"), null, null, day("01-01")));

        reverse(both);

        assertThat(orders.undo(ending)).isEmpty();
    }

    @Test
    void daysBeforeAPartialReversalAreStillPutBack() {
        reverseFrom(grant, "07-01");
        DiscountOrder ending = carryOut(null, new OrderItem.End(TV, day("01-01")));

        reverse(ending);

        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-06-30");
    }

    @Test
    void aReversalThatWasWrittenEarlierIsKnownToReviveAReversedOrder() {
        DiscountOrder ending = carryOut(null, new OrderItem.End(TV, day("07-01")));
        DiscountOrder draft = orders.submitted(orders.undo(ending).get(0));
        List<DiscountOrder> withOneUnderWay = new ArrayList<>(orders.validated());
        withOneUnderWay.add(orders.submitted(orders.undo(grant).get(0)));
        assertThat(new Reversals(orders.validated()).revivedBy(draft)).isEmpty();
        assertThat(new Reversals(withOneUnderWay).revivedBy(draft)).contains(grant.id());

        reverse(grant);

        assertThat(new Reversals(orders.validated()).revivedBy(draft)).contains(grant.id());
    }

    @Test
    void anOrderIsNotReversedWhileDaysThatWerePutBackForItStand() {
        DiscountOrder ending = carryOut(null, new OrderItem.End(TV, day("07-01")));
        OrderContent outdated = orders.undo(grant).get(0);
        reverse(ending);

        orders.carryOut(outdated).orElseThrow();
        assertThat(orders.reversed()).containsExactly(ending.id());

        reverse(grant);
        assertThat(orders.reversed()).contains(grant.id());
        assertThat(standing()).isEmpty();
    }

    @Test
    void aReferenceAloneReversesNothing() {
        carryOut("Reversal of " + grant.id(), add(INTERNET, "01-01", "01-31"));
        carryOut("Reversal of " + grant.id(), new OrderItem.End(INTERNET, day("01-01")));
        carryOut("Reversal of " + grant.id(), new OrderItem.Move(TV, day("01-01"), null, INTERNET.service(), null));

        assertThat(orders.reversed()).isEmpty();
    }

    @Test
    void anOrderOfWhichOneDiscountStillStandsIsNotReversed() {
        DiscountOrder two = carryOut(null, add(INTERNET, "01-01", "01-31"), add(INTERNET, "03-01", "03-31"));

        carryOut("Reversal of " + two.id(), new OrderItem.End(INTERNET, day("01-01")));
        assertThat(orders.reversed()).isEmpty();

        reverse(two);
        assertThat(orders.reversed()).containsExactly(two.id());
    }

    @Test
    void anOrderThatNamesALaterOneDoesNotReverseIt() {
        UUID later = new UUID(0, 3);
        carryOut("Reversal of " + later, add(INTERNET, "01-01", "01-31"));

        assertThat(carryOut(null, new OrderItem.End(INTERNET, day("01-01"))).id())
                .isEqualTo(later);
        assertThat(orders.reversed()).isEmpty();
    }

    @Test
    void reversingAReversalBringsTheFirstOrderBack() {
        DiscountOrder reversal = reverse(grant);

        reverse(reversal);

        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-12-31");
        assertThat(orders.reversed()).containsExactly(reversal.id());
    }

    @Test
    void aMoveIsReversedByAMoveAndItsDaysStayWithTheirFirstOrder() {
        DiscountOrder move =
                carryOut(null, new OrderItem.Move(TV, day("07-01"), null, INTERNET.service(), day("09-01")));

        assertThat(reverse(move).content().items()).singleElement().isInstanceOf(OrderItem.Move.class);
        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-06-30", "TV 2027-07-01 to 2027-12-31");

        reverse(grant);
        assertThat(standing()).isEmpty();
    }

    @Test
    void aPauseThatIsUndoneFromADayResumesOnThatDayAndLosesNone() {
        DiscountOrder pause = carryOut(null, new OrderItem.Move(TV, day("07-01"), null, null, day("09-01")));

        reverseFrom(pause, "08-01");

        assertThat(standing()).containsExactly("TV 2027-01-01 to 2027-06-30", "TV 2027-08-01 to 2028-01-31");
        assertThat(orders.reversed()).containsExactly(pause.id());
    }

    @Test
    void daysFromTheOneAskedForStayAwayAlthoughTheReversalsItemsStartLater() {
        DiscountOrder two = carryOut(null, add(INTERNET, "01-01", "12-31"), add(MOBILE, "10-01", "12-31"));
        DiscountOrder ending = carryOut(null, new OrderItem.End(INTERNET, day("07-01")));
        DiscountOrder draft = orders.draftReversal(two, day("08-01"));
        OrderItem[] sameItems = draft.content().items().toArray(OrderItem[]::new);

        orders.carryOut(orders.edited(draft, sameItems)).orElseThrow();

        assertThat(reverse(ending).content().items()).containsExactly(add(INTERNET, "07-01", "07-31"));
        assertThat(orders.reversed()).containsExactly(two.id(), ending.id());
    }

    @Test
    void noDayComesBackOnceAWholeReversalIsSubmittedAlthoughItsItemsStartLater() {
        DiscountOrder two = carryOut(null, add(INTERNET, "01-01", "03-31"), add(MOBILE, "10-01", "12-31"));
        DiscountOrder ending = carryOut(null, new OrderItem.End(INTERNET, day("01-01")));
        DiscountOrder early = orders.draftReversal(ending, Days.FIRST);
        DiscountOrder whole = orders.submitted(orders.draftReversal(two, Days.FIRST));

        assertThat(new Reversals(List.of(two, ending, whole)).revivedBy(early)).contains(two.id());

        orders.carryOut(whole).orElseThrow();
        assertThat(orders.undo(ending)).isEmpty();
    }

    @Test
    void aWholeReversalMarksNoOrderWhoseEarlierDaysCameBackMeanwhile() {
        DiscountOrder two = carryOut(null, add(INTERNET, "01-01", "03-31"), add(MOBILE, "10-01", "12-31"));
        DiscountOrder ending = carryOut(null, new OrderItem.End(INTERNET, day("01-01")));
        DiscountOrder whole = orders.draftReversal(two, Days.FIRST);
        reverse(ending);

        orders.carryOut(whole).orElseThrow();

        assertThat(orders.reversed()).containsExactly(ending.id());
    }

    @Test
    void aReversalWhoseItemsWereEditedStartsWhereTheyDo() {
        DiscountOrder whole = orders.draftReversal(grant, Days.FIRST);

        orders.carryOut(orders.edited(whole, new OrderItem.End(TV, day("02-01"))))
                .orElseThrow();

        assertThat(orders.reversed()).containsExactly(grant.id());
    }

    @Test
    void aMoveAwayFromEveryServiceIsReversedByAMoveAndSoGrantsNothingNew() {
        Track every = new Track(new ServiceCode("*"), TYPE);
        reverse(grant);
        carryOut(null, add(every, "01-01", "12-31"));
        DiscountOrder moving = carryOut(null, new OrderItem.Move(every, day("07-01"), null, TV.service(), null));

        assertThat(reverse(moving).content().items()).map(OrderItem::action).containsExactly(OrderItem.Action.MOVE);
        assertThat(standing()).containsExactly("* 2027-01-01 to 2027-06-30", "* 2027-07-01 to 2027-12-31");
        assertThat(orders.reversed()).contains(moving.id());
    }

    @Test
    void aReversalThatPutsBackOneDayLeavesTheOthersToUndo() {
        DiscountOrder ending = carryOut(null, new OrderItem.End(TV, day("07-01")));

        carryOut("Reversal of " + ending.id(), add(TV, "07-01", "07-01"));
        assertThat(orders.reversed()).isEmpty();
        carryOut("Reversal of " + ending.id(), add(TV, "09-01", "09-30"));

        assertThat(reverse(ending).content().items())
                .containsExactly(add(TV, "07-02", "08-31"), add(TV, "10-01", "12-31"));
        assertThat(orders.reversed()).containsExactly(ending.id());
    }

    private DiscountOrder reverse(DiscountOrder order) {
        return orders.carryOut(orders.undo(order).get(0)).orElseThrow();
    }

    private void reverseFrom(DiscountOrder order, String from) {
        orders.carryOut(orders.draftReversal(order, day(from))).orElseThrow();
    }

    private DiscountOrder carryOut(@Nullable String reference, OrderItem... items) {
        return orders.carryOut(ClientOrders.content(reference, List.of(items))).orElseThrow();
    }

    private List<String> standing() {
        return orders.discounts().stream()
                .map(discount -> discount.track().service() + " " + discount.period())
                .sorted()
                .toList();
    }

    private static OrderItem add(Track track, String from, String to) {
        return new OrderItem.Add(track, new Terms(Percent.parse("10")), new Period(day(from), day(to)));
    }

    private static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2027-" + monthAndDay);
    }
}
