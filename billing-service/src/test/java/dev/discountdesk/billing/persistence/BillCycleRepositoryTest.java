package dev.discountdesk.billing.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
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
import java.util.List;
import java.util.Set;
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

    @Test
    void aCalendarHoldsOnlyTheLiveCyclesOfTheGroupsAndDaysThatWereAskedFor() {
        BillCycle june = stored(cycle("MONTHLY", 6));
        stored(cycle("MONTHLY", 5));
        stored(cycle("ANOTHER", 6));
        BillCycle july = cycle("MONTHLY", 7);
        july.makeVoid(new BillCycle.Voiding(NOW, "biller", "Too early"));
        stored(july);
        GroupDays fromMidJune = new GroupDays(june.group(), new Period(LocalDate.of(2027, 6, 15), null));

        BillCalendar calendar = done(database.read(() ->
                repository.calendar(new BillCalendar.Request(List.of(fromMidJune), Set.of(june.id(), july.id())))));

        assertThat(calendar.cycles()).containsExactly(june.row().cycle());
        assertThat(calendar.voided()).containsExactly(july.id());
    }

    @Test
    void theDigestFollowsACycleThatIsAddedAndThenRemovedByHand() {
        long before = digest();

        BillCycle cycle = stored(cycle("YEARLY", 1));

        assertThat(digest()).isNotEqualTo(before);
        done(database.transaction(() -> repository.deleteById(cycle.id())));
        assertThat(digest()).isEqualTo(before);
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
