package dev.discountdesk.console.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimelineTest {

    private static final Window YEAR = Window.startingIn(YearMonth.of(2027, 1));
    private static final LocalDate TODAY = day("04-10");

    @Test
    void discountsOfOneServiceAndTypeShareALane() {
        Timeline timeline = timeline(List.of(
                discount("TV", "10", "01-01", "02-28"),
                discount("INTERNET", "5", "01-01", "12-31"),
                discount("TV", "15", "03-01", "06-30")));

        assertThat(timeline.lanes())
                .extracting(
                        lane -> lane.track().service(),
                        lane -> lane.bars().stream().map(Bar::label).toList())
                .containsExactly(tuple("INTERNET", List.of("5%")), tuple("TV", List.of("10%", "15%")));
    }

    @Test
    void aProposalIsDrawnBeneathItsTrackHoweverItsCodesWereTyped() {
        Timeline timeline = timeline(
                List.of(discount("INTERNET", "5", "01-01", "12-31"), discount("TV", "5", "01-01", "12-31")),
                new Proposal(1, " internet", "loyalty", false, "Add 7%", day("05-01"), null, true));

        assertThat(timeline.lanes())
                .extracting(
                        lane -> lane.track().service(),
                        Timeline.Lane::item,
                        lane -> lane.bars().get(0).label())
                .containsExactly(
                        tuple("INTERNET", null, "5%"),
                        tuple("INTERNET", 1, "Refused: Add 7%"),
                        tuple("TV", null, "5%"));
    }

    @Test
    void anEndCoversTheDaysThatItRemoves() {
        Timeline timeline = timeline(
                List.of(discount("TV", "10", "01-01", "06-30"), discount("TV", "15", "07-01", "12-31")),
                new Proposal(1, "TV", "LOYALTY", true, "End", day("05-01"), null, false));

        assertThat(timeline.lanes().get(1).bars())
                .extracting(Bar::description)
                .containsExactly("End, 1 May 2027 – 30 Jun 2027");
    }

    @Test
    void aShortProposalHasItsLabelBesideIt() {
        Timeline timeline =
                timeline(List.of(), new Proposal(1, "TV", "X", false, "Add 7%", day("05-01"), day("05-03"), false));

        assertThat(timeline.lanes().get(0).labelOf(0)).isEqualTo(Timeline.Placement.AFTER);
    }

    @Test
    void everyShortBarHasItsLabelWhereThereIsRoom() {
        Timeline.Lane lane = timeline(List.of(
                        discount("TV", "10", "03-01", "03-05"),
                        discount("TV", "15", "03-06", "03-10"),
                        discount("TV", "20", "03-11", "03-15"),
                        discount("TV", "25", "06-01", "12-31")))
                .lanes()
                .get(0);

        assertThat(IntStream.range(0, 4).mapToObj(lane::labelOf).map(Enum::name))
                .containsExactly("BEFORE", "BELOW", "AFTER", "INSIDE");
    }

    @Test
    void aVoidedCycleIsNotShaded() {
        List<BillCycle> cycles = List.of(
                cycle("01-01", "01-31", "LOCKED"), cycle("02-01", "02-28", "VOID"), cycle("03-01", "03-31", "LOCKING"));

        assertThat(Timeline.of(YEAR, TODAY, List.of(), cycles, List.of()).bands())
                .extracting(Timeline.Band::description)
                .containsExactly("Bill cycle 1 Jan 2027 – 31 Jan 2027", "Bill cycle 1 Mar 2027 – 31 Mar 2027");
    }

    @Test
    void todayIsMarkedOnlyWhileItIsInTheWindow() {
        assertThat(timeline(List.of()).today())
                .isEqualTo(YEAR.span(TODAY, TODAY).orElseThrow());
        assertThat(Timeline.of(YEAR, TODAY.plusYears(1), List.of(), List.of(), List.of())
                        .today())
                .isNull();
    }

    private static Timeline timeline(List<Discount> discounts, Proposal... proposals) {
        return Timeline.of(YEAR, TODAY, discounts, List.of(), List.of(proposals));
    }

    private static Discount discount(String service, String percent, String from, String to) {
        return new Discount(
                "id",
                "ACME",
                service,
                "LOYALTY",
                Terms.of(Unit.PERCENT, percent, null),
                day(from),
                day(to),
                "order",
                null);
    }

    private static BillCycle cycle(String from, String to, String state) {
        return new BillCycle(from, "DEFAULT", day(from), day(to), state, null, null);
    }

    private static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2027-" + monthAndDay);
    }
}
