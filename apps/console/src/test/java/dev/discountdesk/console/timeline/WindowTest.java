package dev.discountdesk.console.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowTest {

    private static final LocalDate NEW_YEAR = LocalDate.of(2027, 1, 1);
    private static final double A_DAY = 100.0 / 365;
    private final Window year = Window.startingIn(YearMonth.of(2027, 1));

    @Test
    void aPeriodOfOneDayIsOneDayWide() {
        Window.Span span =
                year.span(LocalDate.of(2027, 2, 1), LocalDate.of(2027, 2, 1)).orElseThrow();

        assertThat(span.left()).isCloseTo(31 * A_DAY, within(1e-9));
        assertThat(span.width()).isCloseTo(A_DAY, within(1e-9));
    }

    @Test
    void aPeriodThatFillsTheWindowExactlyGoesPastNeitherEdge() {
        assertThat(year.span(NEW_YEAR, LocalDate.of(2027, 12, 31))).contains(new Window.Span(0, 100, false, false));
    }

    @Test
    void anOldDiscountWithoutEndIsCutAtBothEdgesAndSaysSo() {
        assertThat(year.span(LocalDate.of(1900, 1, 1), null)).contains(new Window.Span(0, 100, true, true));
    }

    @ParameterizedTest
    @CsvSource({"2026-01-01, 2026-12-31", "2028-01-01, 9999-12-31", "2028-01-01,", "2027-03-10, 2027-03-09"})
    void aPeriodWithNoDayInTheWindowIsNotDrawn(LocalDate from, LocalDate to) {
        assertThat(year.span(from, to)).isEmpty();
    }

    @Test
    void theWindowWidensForAProposalNearby() {
        assertThat(year.including(List.of(LocalDate.of(2026, 11, 15), LocalDate.of(2028, 2, 1))))
                .isEqualTo(new Window(YearMonth.of(2026, 10), 18));
    }

    @Test
    void theWindowMovesToAProposalFarAhead() {
        assertThat(year.including(List.of(LocalDate.of(2040, 6, 1))))
                .isEqualTo(Window.startingIn(YearMonth.of(2040, 5)));
    }

    @Property(seed = "7", tries = 200)
    void adjacentPeriodsMeetWithoutGapOrOverlap(@ForAll @IntRange(min = 1, max = 364) int days) {
        Window.Span before = year.span(NEW_YEAR, NEW_YEAR.plusDays(days - 1)).orElseThrow();
        Window.Span after = year.span(NEW_YEAR.plusDays(days), null).orElseThrow();

        assertThat(before.left() + before.width()).isCloseTo(after.left(), within(1e-9));
    }

    @Property(seed = "7", tries = 300)
    void aProposalsFirstDayIsAlwaysInSightAndTheMonthsStayReadable(
            @ForAll @IntRange(min = -3000, max = 3000) int start, @ForAll @IntRange(max = 3000) int length) {
        LocalDate from = NEW_YEAR.plusDays(start);

        Window window = year.including(List.of(from, from.plusDays(length)));

        assertThat(window.span(from, from)).isPresent();
        assertThat(window.months()).isBetween(12, 30);
    }
}
