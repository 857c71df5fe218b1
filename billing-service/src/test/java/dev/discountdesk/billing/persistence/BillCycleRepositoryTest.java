package dev.discountdesk.billing.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.CalendarOutline;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Timeline;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class BillCycleRepositoryTest {
    private static final Instant NOW = Instant.parse("2027-07-01T06:00:00Z");

    @Inject
    Database database;

    @Inject
    BillCycleRepository repository;

    @Inject
    CalendarReads calendars;

    @Test
    void aCalendarHoldsOnlyTheLiveCyclesOfTheGroupsAndDaysThatWereAskedFor() {
        BillCycle june = stored(cycle("MONTHLY", 6));
        stored(cycle("MONTHLY", 5));
        stored(cycle("ANOTHER", 6));
        BillCycle july = cycle("MONTHLY", 7);
        july.makeVoid(new BillCycle.Voiding(NOW, "biller", "Too early"));
        stored(july);
        GroupDays fromMidJune = new GroupDays(june.group(), new Period(LocalDate.of(2027, 6, 15), null));

        BillCalendar calendar = done(database.read(
                () -> calendars.whole(new BillCalendar.Request(List.of(fromMidJune), Set.of(june.id(), july.id())))));

        assertThat(calendar.cycles()).containsExactly(june.row().cycle());
        assertThat(calendar.voided()).containsExactly(july.id());
    }

    @Test
    void anOutlineHasTheFirstAndLastCycleOfEveryRangeAndLeavesNoBilledDayFree() {
        Random random = new Random(1);
        BillGroup group = new BillGroup("OUTLINED");
        LocalDate start = LocalDate.of(2030, 1, 1);
        List<BillCycle> all = new ArrayList<>();
        for (LocalDate day = start; all.size() < 100; ) {
            LocalDate last = day.plusDays(random.nextInt(4));
            all.add(new BillCycle(Ids.next(), new GroupDays(group, new Period(day, last)), 1, NOW, "biller"));
            day = last.plusDays(1L + random.nextInt(3));
        }
        done(database.transaction(() -> repository.persist(all)));
        Timeline<BillCalendar.Cycle> whole =
                timelineOf(all.stream().map(cycle -> cycle.row().cycle()).toList());

        for (int round = 0; round < 50; round++) {
            List<GroupDays> ranges = Stream.generate(() -> start.plusDays(random.nextInt(380) - 10L))
                    .limit(1 + random.nextInt(4))
                    .map(from -> new GroupDays(
                            group, new Period(from, random.nextBoolean() ? null : from.plusDays(random.nextInt(90)))))
                    .toList();
            CalendarOutline outline =
                    new CalendarOutline(CalendarOutline.of(ranges).pieces(), 2);

            List<BillCalendar.Cycle> read = done(database.read(() -> calendars.outline(outline, Set.of())))
                    .cycles();

            assertThat(read).hasSizeLessThanOrEqualTo(5 * outline.pieces().size());
            Timeline<BillCalendar.Cycle> outlined = timelineOf(read);
            for (GroupDays range : ranges) {
                Period days = range.period();
                assertThat(outlined.firstOverlapping(days)).isEqualTo(whole.firstOverlapping(days));
                assertThat(outlined.allOverlapping(days).reduce((earlier, later) -> later))
                        .isEqualTo(whole.allOverlapping(days).reduce((earlier, later) -> later));
                assertThat(whole.allOverlapping(days))
                        .allMatch(cycle ->
                                outlined.firstOverlapping(cycle.period()).isPresent());
            }
        }
    }

    @Test
    void theDigestFollowsACycleThatIsAddedAndThenRemovedByHand() {
        long before = digest();

        BillCycle cycle = stored(cycle("YEARLY", 1));

        assertThat(digest()).isNotEqualTo(before);
        done(database.transaction(() -> repository.deleteById(cycle.id())));
        assertThat(digest()).isEqualTo(before);
    }

    /** Fails if two of them overlap. */
    private static Timeline<BillCalendar.Cycle> timelineOf(List<BillCalendar.Cycle> cycles) {
        Timeline<BillCalendar.Cycle> timeline = new Timeline<>();
        cycles.forEach(timeline::add);
        return timeline;
    }

    private long digest() {
        return done(database.read(repository::summary)).digest();
    }

    private BillCycle stored(BillCycle cycle) {
        return done(database.transaction(() -> repository.persist(cycle)));
    }

    private static BillCycle cycle(String group, int month) {
        YearMonth days = YearMonth.of(2027, month);
        return new BillCycle(
                Ids.next(),
                new GroupDays(new BillGroup(group), new Period(days.atDay(1), days.atEndOfMonth())),
                1,
                NOW,
                "biller");
    }

    private static <T> T done(Uni<T> work) {
        return work.await().atMost(Duration.ofSeconds(20));
    }
}
