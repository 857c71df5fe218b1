package dev.discountdesk.notification.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
    private static final Instant NOW = Instant.parse("2027-02-12T09:30:00Z");
    private static final Duration LEASE = Duration.ofSeconds(15);
    private static final Outcome FAILED = Outcome.failed("The answer was 500.");

    private final RetryPolicy policy = new RetryPolicy(Duration.ofDays(3), new Random(7));
    private final Delivery delivery = new Delivery("crm", message("OrderValidated", NOW), NOW);

    @BeforeEach
    void takeTurn() {
        delivery.takeTurn(NOW);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 4", "10, 512", "11, 600", "100000, 600"})
    void theDelayDoublesUpToTenMinutesWithJitter(int attempts, long seconds) {
        assertThat(Stream.generate(() -> policy.delayAfter(attempts, FAILED).toMillis())
                        .limit(100)
                        .distinct())
                .hasSizeGreaterThan(50)
                .allSatisfy(millis -> assertThat(millis).isBetween(seconds * 800, seconds * 1200));
    }

    @Test
    void retryAfterIsHonouredUpToAnHour() {
        assertThat(policy.delayAfter(1, new Outcome(Outcome.Kind.FAILED, "", Duration.ofSeconds(90))))
                .hasSeconds(90);
        assertThat(policy.delayAfter(1, new Outcome(Outcome.Kind.FAILED, "", Duration.ofDays(9))))
                .hasHours(1);
    }

    @Test
    void itIsParkedThreeDaysAfterItsFirstAttemptAndARetryGivesItThreeMore() {
        Instant later = NOW.plus(Duration.ofDays(3));
        assertThat(attempt(FAILED, NOW)).isEqualTo(Delivery.State.PENDING);
        assertThat(attempt(FAILED, later.minusSeconds(1))).isEqualTo(Delivery.State.PENDING);
        assertThat(attempt(FAILED, later)).isEqualTo(Delivery.State.PARKED);

        delivery.retry();
        delivery.takeTurn(later);

        assertThat(attempt(FAILED, later)).isEqualTo(Delivery.State.PENDING);
    }

    @Test
    void anAttemptThatOutlastedItsLeaseChangesNothing() {
        delivery.startAttempt(NOW, LEASE);
        delivery.startAttempt(NOW.plus(LEASE), LEASE);

        assertThat(delivery.endAttempt(1, Outcome.DELIVERED, policy, NOW.plus(LEASE)))
                .isFalse();
        assertThat(delivery.isFinished()).isFalse();
    }

    @Test
    void aSuccessAfterTheTimeoutStillCounts() {
        attempt(FAILED, NOW);

        assertThat(delivery.endAttempt(1, Outcome.DELIVERED, policy, NOW.plusSeconds(1)))
                .isTrue();
        assertThat(delivery.state()).isEqualTo(Delivery.State.DELIVERED);
    }

    @Test
    void waitingForAnImportDoesNotLengthenTheFirstDelay() {
        for (int poll = 0; poll < 20; poll++) {
            attempt(new Outcome(Outcome.Kind.POSTPONED, "Not yet.", Duration.ofSeconds(1)), NOW);
        }
        delivery.startAttempt(NOW, LEASE);
        assertThat(delivery.isRetriedByOperator()).isFalse();

        delivery.endAttempt(delivery.attempts(), FAILED, policy, NOW);

        assertThat(delivery.dueAt()).isBefore(NOW.plusSeconds(2));
    }

    @Test
    void anOperatorsRetryOfARefusedMailIsRecognised() {
        attempt(Outcome.refused("550 No such user"), NOW);
        delivery.retry();
        delivery.takeTurn(NOW);
        delivery.startAttempt(NOW, LEASE);

        assertThat(delivery.isRetriedByOperator()).isTrue();
    }

    @Test
    void aDeliveredMailKeepsNoBodyAndIsFinal() {
        Delivery mail =
                new Delivery("mail", new Message("1", "lane", "Mail", NOW, "ann@example.com", "ACME", "{}"), NOW);
        mail.takeTurn(NOW);
        mail.startAttempt(NOW, LEASE);
        mail.endAttempt(1, Outcome.DELIVERED, policy, NOW);

        assertThat(mail.body()).isEmpty();
        assertThatThrownBy(mail::requireRetryable).isInstanceOf(DeliveryStateException.class);
        assertThatThrownBy(() -> mail.drop(NOW)).isInstanceOf(DeliveryStateException.class);
    }

    @Test
    void aDestinationWantsItsTypesFromItsStartOn() {
        Destination destination = new Destination("crm", Set.of("OrderValidated", "DiscountEnded"), NOW);

        assertThat(destination.wants(message("OrderValidated", NOW))).isTrue();
        assertThat(destination.wants(message("OrderValidated", NOW.minusMillis(1))))
                .isFalse();
        assertThat(destination.wants(message("DiscountGranted", NOW))).isFalse();

        destination.reconfigure(Set.of(), NOW.plusSeconds(60));
        assertThat(destination.wants(message("DiscountGranted", NOW))).isTrue();
    }

    private Delivery.State attempt(Outcome outcome, Instant time) {
        delivery.startAttempt(time, LEASE);
        delivery.endAttempt(delivery.attempts(), outcome, policy, time);
        return delivery.state();
    }

    private static Message message(String type, Instant time) {
        return Message.ofEvent("1", "lane", type, time, "{}");
    }
}
