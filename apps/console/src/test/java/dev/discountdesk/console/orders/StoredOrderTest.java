package dev.discountdesk.console.orders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.timeline.Proposal;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Remarks;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A stored order on the form, and on its page. */
class StoredOrderTest {

    private static final LocalDate JANUARY = LocalDate.of(2027, 1, 1);
    private static final LocalDate MARCH = LocalDate.of(2027, 3, 1);
    private static final LocalDate MAY = LocalDate.of(2027, 5, 1);
    private static final Terms HALF = Terms.of(Unit.PERCENT, "50", null);
    private static final Terms CREDIT = Terms.of(Unit.UNTIL_USED, "5.00", "EUR");

    private static final Order.Item MOVE =
            new Order.Item("MOVE", "TV", "A", Terms.NONE, MARCH, null, "old", null, "RADIO", MAY);
    private static final Order.Item LASTING =
            new Order.Item("ADD", "*", "B", CREDIT, MARCH, MARCH, null, null, null, null);
    private static final List<Discount> HELD = List.of(discount("old", "TV", JANUARY, LocalDate.of(2027, 3, 10), null));

    @Test
    void aMoveAndALastingCreditAreSavedAsTheyWere() {
        Order.Item end = new Order.Item("END", "TV", "A", Terms.NONE, MARCH, null, null, null, null, null);

        assertThat(editing(end, MOVE, LASTING).whole().request().items())
                .hasSize(3)
                .endsWith(
                        new OrderRequest.Item(
                                "MOVE",
                                "TV",
                                "A",
                                Terms.NONE,
                                "2027-03-01",
                                null,
                                null,
                                "old",
                                null,
                                "RADIO",
                                "2027-05-01"),
                        new OrderRequest.Item(
                                "ADD", "*", "B", CREDIT, "2027-03-01", null, null, null, null, null, null));
    }

    @Test
    void kindsOfChargeAreShownAndSaved() {
        Terms terms = HALF.applyingTo(List.of("USAGE", "ONE_TIME"));
        Order.Item item = new Order.Item("ADD", "TV", "A", terms, MARCH, null, null, null, null, null);
        ItemRow posted = ItemRow.read(new Fields(
                Map.of("value", "50", "appliesTo", editing(item).rows().get(0).appliesTo())));

        assertThat(item.fullValueLabel()).isEqualTo("50% (usage and one-time charges)");
        assertThat(posted.add().terms()).isEqualTo(terms);
    }

    @Test
    void aPostedMoveIsReadWhole() {
        Map<String, String> posted = Map.of(
                "action",
                "MOVE",
                "service",
                "TV",
                "type",
                "A",
                "from",
                "2027-03-01",
                "discountId",
                "old",
                "toService",
                "RADIO",
                "resumeOn",
                "2027-05-01");

        assertThat(ItemRow.read(new Fields(posted)).items())
                .isEqualTo(editing(MOVE).whole().request().items());
    }

    @Test
    void theSentenceSaysWhereTheDaysGo() {
        assertThat(Effect.of(editing(MOVE, LASTING).rows(), HELD, JANUARY))
                .contains(new Effect(
                        "This order moves the days of A (50%) on TV from 1 Mar 2027 onwards to RADIO, to resume on 1 May 2027;"
                                + " takes 5.00 EUR until used off all services on 1 Mar 2027.",
                        false));
    }

    @Test
    void aMoveIsDrawnWhereItLeavesAndWhereItArrives() {
        assertThat(editing(MOVE).proposals(new Remarks(), HELD))
                .containsExactly(
                        new Proposal(1, "TV", "A", true, "Move away", MARCH, null, false),
                        new Proposal(1, "RADIO", "A", false, "Move 50% here", MAY, LocalDate.of(2027, 5, 10), false));
    }

    @Test
    void movedDaysAreNotReportedAsEnded() {
        Order.Item granted = new Order.Item("ADD", "TV", "A", HALF, JANUARY, null, null, null, null, null);
        List<Discount> standing = List.of(HELD.get(0), discount("new", "RADIO", MAY, null, "old"));

        assertThat(LaterChanges.of(List.of(granted, MOVE), standing).byItem())
                .isEqualTo(Map.of(0, "A later order moved its days after 10 Mar 2027."));
        assertThat(LaterChanges.of(List.of(granted), HELD).at(0))
                .isEqualTo("A later order ended it after 10 Mar 2027.");
    }

    @Test
    void daysThatAReversalHasPutBackAreNotReportedAsEnded() {
        Order.Item granted = new Order.Item("ADD", "TV", "A", HALF, JANUARY, null, null, null, null, null);
        Order.Item end = new Order.Item("END", "TV", "A", Terms.NONE, MARCH, null, null, null, null, null);
        Discount before = discount("old", "TV", JANUARY, MARCH.minusDays(1), null);
        List<Discount> restored = List.of(discount("back", "TV", MARCH, null, null), before);

        assertThat(LaterChanges.of(List.of(granted), restored).any()).isFalse();
        assertThat(LaterChanges.of(List.of(end), restored).at(0))
                .isEqualTo("A later order gave these days a discount again: 50%, from 1 Mar 2027, no end.");
        assertThat(LaterChanges.of(List.of(end), List.of(before)).any()).isFalse();
        assertThat(LaterChanges.of(List.of(granted), List.of(before, discount("back", "TV", MAY, null, null)))
                        .at(0))
                .endsWith("It now holds 1 Jan 2027 – 28 Feb 2027 and from 1 May 2027, no end.");
    }

    @Test
    void aReplacementsOwnSuccessorIsNoLaterChange() {
        Order.Item end = new Order.Item("END", "TV", "A", Terms.NONE, MARCH, null, null, null, null, null);
        Order.Item add = new Order.Item("ADD", "TV", "A", HALF, MARCH, null, null, null, null, null);

        assertThat(LaterChanges.of(List.of(end, add), List.of(discount("new", "TV", MARCH, null, null)))
                        .any())
                .isFalse();
    }

    @Test
    void aLastingCreditCouldChangeAnyLaterCycle() {
        assertThat(LASTING.couldChange(MAY, MAY)).isTrue();
        assertThat(LASTING.couldChange(JANUARY, JANUARY)).isFalse();
    }

    private static OrderForm editing(Order.Item... items) {
        return new OrderForm("id", "etag", "ACME", "", "", "", OrderForm.rowsOf(List.of(items), "EUR"));
    }

    private static Discount discount(
            String id, String service, LocalDate from, @Nullable LocalDate to, @Nullable String continues) {
        return new Discount(id, "ACME", service, "A", HALF, from, to, "order", continues);
    }
}
