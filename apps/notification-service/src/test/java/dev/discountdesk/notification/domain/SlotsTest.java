package dev.discountdesk.notification.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotsTest {
    private static final Instant NOW = Instant.parse("2027-02-12T09:30:00Z");
    private static final Outcome FAILED = Outcome.failed("The answer was 500.");

    private final Slots slots = new Slots();

    @Test
    void retriesLeaveSlotsForFirstAttempts() {
        IntStream.range(0, 12).forEach(each -> slots.take(attempt(2)));
        assertThat(slots.room()).isEqualTo(new Slots.Room(4, 0, false));

        slots.free(attempt(2));
        assertThat(slots.room()).isEqualTo(new Slots.Room(5, 1, false));
    }

    @Test
    void everyFailureRestsWhileNothingShowsThatTheDestinationWorks() {
        assertThat(slots.end(attempt(1), FAILED, NOW)).hasSeconds(1);
        assertThat(slots.end(attempt(1), new Outcome(Outcome.Kind.FAILED, "", Duration.ofHours(1)), NOW))
                .hasMinutes(1);
    }

    @Test
    void forAWhileAfterASuccessOnlyRetriesRest() {
        slots.end(attempt(1), Outcome.DELIVERED, NOW);

        assertThat(slots.end(attempt(1), FAILED, NOW.plusSeconds(9))).isZero();
        assertThat(slots.end(attempt(2), FAILED, NOW.plusSeconds(9))).hasSeconds(1);
        assertThat(slots.end(attempt(1), FAILED, NOW.plusSeconds(10))).hasSeconds(1);
    }

    @Test
    void aFullMailboxCostsNoSlot() {
        assertThat(slots.end(attempt(1), Outcome.rejected("452 Mailbox full", Duration.ZERO), NOW))
                .isZero();
    }

    @Test
    void theNewestGoFirstUntilOneGetsThrough() {
        slots.end(attempt(1), FAILED, NOW);
        assertThat(slots.room().isNewestFirst()).isTrue();

        slots.end(attempt(1), Outcome.DELIVERED, NOW);
        assertThat(slots.room().isNewestFirst()).isFalse();
    }

    private static Delivery attempt(int number) {
        Delivery delivery = new Delivery("crm", Message.ofEvent("1", "lane", "OrderValidated", NOW, "{}"), NOW);
        IntStream.range(0, number).forEach(each -> delivery.startAttempt(NOW, Duration.ZERO));
        return delivery;
    }
}
