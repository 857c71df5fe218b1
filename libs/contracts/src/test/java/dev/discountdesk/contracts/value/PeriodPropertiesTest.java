package dev.discountdesk.contracts.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Holds {@link Period} and {@link Timeline} against sets of days. */
class PeriodPropertiesTest {
    private static final LocalDate ORIGIN = LocalDate.of(2028, 2, 15);
    private static final int HORIZON = 45;

    @Provide
    Arbitrary<Period> periods() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 25),
                        Arbitraries.integers().between(0, 10).injectNull(0.2))
                .as((start, length) -> new Period(day(start), length == null ? null : day(start + length)));
    }

    @Provide
    Arbitrary<List<Period>> severalPeriods() {
        return periods().list().ofMaxSize(6);
    }

    @Property(seed = "1")
    void periodsOverlapOnJustTheDaysThatTheyShare(@ForAll("periods") Period one, @ForAll("periods") Period other) {
        List<LocalDate> shared =
                days(one).stream().filter(days(other)::contains).toList();

        assertThat(one.overlaps(other)).isEqualTo(!shared.isEmpty());
        assertThat(days(one.intersection(other))).isEqualTo(shared);
    }

    @Property(seed = "2")
    void aDayPartsAPeriodIntoBeforeAndAfter(@ForAll("periods") Period period, @ForAll("periods") Period other) {
        LocalDate cut = other.from();

        assertThat(days(period.before(cut)))
                .isEqualTo(days(period).stream().filter(cut::isAfter).toList());
        assertThat(days(period.after(cut)))
                .isEqualTo(days(period).stream().filter(cut::isBefore).toList());
        assertThat(period.contains(cut)).isEqualTo(days(period).contains(cut));
    }

    @Property(seed = "3")
    void aUnionHoldsEachDayOnce(@ForAll("severalPeriods") List<Period> periods) {
        assertThat(Period.union(periods).stream()
                        .flatMap(period -> days(period).stream())
                        .toList())
                .isEqualTo(periods.stream()
                        .flatMap(period -> days(period).stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    @Property(seed = "4")
    void aTimelineFindsTheEarliestOverlap(
            @ForAll("severalPeriods") List<Period> periods, @ForAll("periods") Period wanted) {
        record Entry(Period period) implements Dated {}
        Timeline<Entry> timeline = new Timeline<>();
        List<Period> taken = Period.union(periods);
        taken.forEach(period -> timeline.add(new Entry(period)));

        assertThat(timeline.firstOverlapping(wanted).map(Entry::period))
                .isEqualTo(taken.stream()
                        .filter(period -> !Collections.disjoint(days(period), days(wanted)))
                        .findFirst());
    }

    private static LocalDate day(int offset) {
        return ORIGIN.plusDays(offset);
    }

    private static List<LocalDate> days(Optional<Period> period) {
        return period.map(PeriodPropertiesTest::days).orElse(List.of());
    }

    private static List<LocalDate> days(Period period) {
        return period.from()
                .datesUntil(period.to() == null ? day(HORIZON) : period.to().plusDays(1))
                .toList();
    }
}
