package dev.discountdesk.benchmark.workload;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.discountdesk.benchmark.workload.Order.Fate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    private static final int SENT = 500;
    private static final Workload WORKLOAD = Workload.ALL_CLIENTS;
    private static final String VALID = Outcome.verdict("VALIDATED", Set.of());
    private static final String BEATEN = Outcome.verdict("INVALID", Set.of("OVERLAPS_DISCOUNT"));

    private final Outcome outcome = decidedInOrder();

    @Test
    void acceptsEitherRivalAsTheWinner() {
        assertThatNoException().isThrownBy(this::check);

        rivals(BEATEN, VALID);

        assertThatNoException().isThrownBy(this::check);
    }

    @Test
    void noticesTwoWinnersOrNone() {
        rivals(VALID, VALID);
        assertThatIllegalStateException().isThrownBy(this::check);

        rivals(BEATEN, BEATEN);
        assertThatIllegalStateException().isThrownBy(this::check);
    }

    @Test
    void noticesARefusalForTheWrongReason() {
        outcome.verdicts().put(firstWith(Fate.OVERLAPS_BILL_CYCLE), BEATEN);

        assertThatIllegalStateException().isThrownBy(this::check).withMessageContaining("OVERLAPS_BILL_CYCLE");
    }

    @Test
    void noticesALostOrder() {
        outcome.verdicts().remove(7);

        assertThatIllegalStateException().isThrownBy(this::check).withMessageContaining("499 are stored");
    }

    @Test
    void noticesADiscountThatWasNotGranted() {
        Order refused = WORKLOAD.order(firstWith(Fate.CURRENCY_MISMATCH));
        outcome.discounts()
                .set(0, Outcome.discount(refused.client(), refused.items().get(0)));

        assertThatIllegalStateException().isThrownBy(this::check).withMessageContaining("stored discounts");
    }

    private void check() {
        outcome.check(WORKLOAD, SENT);
    }

    private void rivals(String first, String second) {
        outcome.verdicts().put(firstWith(Fate.RIVAL) - 1, first);
        outcome.verdicts().put(firstWith(Fate.RIVAL), second);
    }

    private static int firstWith(Fate fate) {
        return IntStream.range(0, SENT)
                .filter(number -> WORKLOAD.order(number).fate() == fate)
                .findFirst()
                .orElseThrow();
    }

    private static Outcome decidedInOrder() {
        Outcome outcome = new Outcome(new HashMap<>(), new ArrayList<>());
        IntStream.range(0, SENT).mapToObj(WORKLOAD::order).forEach(order -> {
            outcome.verdicts()
                    .put(
                            order.number(),
                            switch (order.fate()) {
                                case VALIDATED -> VALID;
                                case RIVAL -> BEATEN;
                                default ->
                                    Outcome.verdict(
                                            "INVALID", Set.of(order.fate().name()));
                            });
            if (order.fate() == Fate.VALIDATED) {
                order.items().forEach(item -> outcome.discounts().add(Outcome.discount(order.client(), item)));
            }
        });
        return outcome;
    }
}
