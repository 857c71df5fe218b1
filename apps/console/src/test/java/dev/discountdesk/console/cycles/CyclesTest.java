package dev.discountdesk.console.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.Pricing;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class CyclesTest {

    private static final CyclePeriod JUNE = CyclePeriod.of(YearMonth.of(2027, 6));
    private static final List<BillCycle> MAY = List.of(cycle("A", "05-01", "05-31"));

    @Test
    void aPeriodThatFollowsOnRaisesNothing() {
        assertThat(check("06-01", "06-30")).isEqualTo(new CycleCheck(List.of(), List.of(), null));
    }

    @Test
    void aGapOnEitherSideIsNamed() {
        assertThat(check("06-03", "07-02").gaps()).containsExactly(new CyclePeriod(day("06-01"), day("06-02")));
        assertThat(check("03-01", "03-31").gaps()).containsExactly(new CyclePeriod(day("04-01"), day("04-30")));
    }

    @Test
    void oneSharedDayIsAnOverlap() {
        assertThat(check("05-31", "06-30").overlapped()).isEqualTo(MAY);
    }

    @Test
    void aLengthUnlikeThatOfTheNextCycleIsUnusual() {
        assertThat(check("06-01", "07-31").usualDays()).isEqualTo(30);
    }

    @Test
    void aClientSeesEachGroupsCyclesOnlyOnTheDaysWhenItBelonged() {
        ClientCalendar calendar = ClientCalendar.of(
                List.of(
                        new Client.Membership("A", day("04-21"), day("05-14")),
                        new Client.Membership("B", day("05-15"), null)),
                List.of(
                        cycle("A", "03-01", "03-31"),
                        cycle("A", "04-01", "04-30"),
                        cycle("A", "05-01", "05-31"),
                        cycle("B", "04-15", "05-14"),
                        cycle("B", "05-15", "06-14")),
                JUNE);

        assertThat(calendar.cycles())
                .containsExactly(
                        cycle("A", "04-21", "04-30"), cycle("A", "05-01", "05-14"), cycle("B", "05-15", "06-14"));
        assertThat(calendar.firstUnbilledDay()).contains(day("06-15"));
    }

    @Test
    void costsAreAddedUpByCurrencyWithTheDearestTypeFirst() {
        assertThat(Cost.of(List.of(
                        new Pricing.Total("JPY", "A", "0"),
                        new Pricing.Total("EUR", "A", "-2.50"),
                        new Pricing.Total("EUR", "B", "10.00"))))
                .containsExactly(
                        new Cost(
                                "EUR",
                                "7.50",
                                List.of(new Cost.Bar("B", "10.00", 100), new Cost.Bar("A", "-2.50", 25))),
                        new Cost("JPY", "0", List.of(new Cost.Bar("A", "0", 0))));
    }

    private static CycleCheck check(String from, String to) {
        return CycleCheck.of(new CyclePeriod(day(from), day(to)), MAY, JUNE);
    }

    private static BillCycle cycle(String group, String from, String to) {
        return new BillCycle("id", group, day(from), day(to), "LOCKED", null, null);
    }

    private static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2027-" + monthAndDay);
    }
}
