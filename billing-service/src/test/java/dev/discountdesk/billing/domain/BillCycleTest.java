package dev.discountdesk.billing.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.internal.Fence;
import dev.discountdesk.contracts.value.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class BillCycleTest {
    private static final Instant NOW = Instant.parse("2027-02-01T06:00:00Z");

    private final BillCycle january = new BillCycle(
            UUID.randomUUID(), new Period(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 1, 31)), 5, NOW, "biller");

    @Test
    void locksOnceAndOnlyWhenTheFenceHasReachedItsRevision() {
        assertThat(january.lock(new Fence(4), NOW)).isEmpty();
        assertThat(january.lock(new Fence(5), NOW)).contains(CycleEvent.LOCKED);
        assertThat(january.lock(new Fence(6), NOW)).isEmpty();
        assertThat(january.state()).isEqualTo(BillCycle.State.LOCKED);
    }

    @Test
    void aCycleThatWasVoidedWhileLockingNeverLocks() {
        january.makeVoid(new BillCycle.Voiding(NOW, "biller", "Wrong month"));

        assertThat(january.lock(new Fence(5), NOW)).isEmpty();
        assertThat(january.state()).isEqualTo(BillCycle.State.VOID);
    }

    @Test
    void isLeftLockingOnlyOnceItsRequestHasStoppedWaitingForTheFence() {
        Duration patience = Duration.ofSeconds(5);

        assertThat(january.isLeftLocking(patience, NOW.plusSeconds(5))).isFalse();
        assertThat(january.isLeftLocking(patience, NOW.plusSeconds(6))).isTrue();

        january.lock(new Fence(5), NOW);

        assertThat(january.isLeftLocking(patience, NOW.plusSeconds(6))).isFalse();
    }

    @Test
    void theFirstReasonForVoidingStands() {
        BillCycle.Voiding first = new BillCycle.Voiding(NOW, "biller", "Wrong month");

        assertThat(january.makeVoid(first)).contains(CycleEvent.VOIDED);
        assertThat(january.makeVoid(new BillCycle.Voiding(NOW, "other", "Again")))
                .isEmpty();
        assertThat(january.voiding()).isEqualTo(first);
    }
}
