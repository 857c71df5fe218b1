package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.ACME;
import static dev.discountdesk.validation.domain.Fixtures.loyalty;
import static dev.discountdesk.validation.domain.Fixtures.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.validation.domain.rules.Rules;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DocketTest {
    private static final Instant NOW = Instant.parse("2027-01-01T00:00:00Z");
    private static final Decisions.Receipt STORED = new Decisions.Receipt(0, Set.of(), Set.of());
    private static final Decisions.Receipt STALE = new Decisions.Receipt(0, Set.of(ACME), Set.of());
    private static final Decisions.Receipt REFUSED = new Decisions.Receipt(0, Set.of(), Set.of(ACME));

    private final Submission first = order(loyalty(0, 9));
    private final Submission second = order(loyalty(10, 19));

    @Test
    void aSubmissionThatArrivesTwiceInOneBatchIsDecidedOnce() {
        assertThat(round(new Docket(Rules.ALL, List.of(first, first)), STORED))
                .containsExactly(Verdict.on(first, List.of(), NOW));
    }

    @Test
    void aStandingVerdictIsRepeatedAndNotStoredAgain() {
        Verdict standing = Verdict.on(
                first, List.of(Violation.error("SERVICE_DISABLED", "#/items/0", "Back then.")), Instant.EPOCH);

        Docket.Proposal proposal = propose(new Docket(Rules.ALL, List.of(first)), standing);

        assertThat(proposal.verdicts()).containsExactly(standing);
        assertThat(proposal.toStore().clients()).isEmpty();
    }

    @Test
    void staleIsNeverAVerdict() {
        Docket docket = new Docket(Rules.ALL, List.of(first, second));

        assertThat(round(docket, STALE)).isEmpty();
        assertThat(docket.next()).containsExactly(first, second);
    }

    @Test
    void onlyTheSubmissionThatIsRefusedAloneCannotBeDecided() {
        Docket docket = new Docket(Rules.ALL, List.of(first, second));
        round(docket, REFUSED);
        assertThat(docket.next()).containsExactly(first);
        round(docket, REFUSED);

        assertThat(codes(round(docket, STORED))).containsExactly("CANNOT_BE_DECIDED");
        assertThat(round(docket, STORED)).containsExactly(Verdict.on(second, List.of(), NOW));
        assertThat(docket.isDone()).isTrue();
    }

    @Test
    void aRuleThatThrowsCostsOnlyItsOwnOrder() {
        Rule faulty = review -> {
            if (review.item().equals(first.items().get(0))) {
                throw new ArithmeticException();
            }
            return Optional.empty();
        };

        List<Verdict> verdicts = round(new Docket(List.of(faulty), List.of(first, second)), STORED);

        assertThat(codes(verdicts)).containsExactly("CANNOT_BE_DECIDED");
        assertThat(verdicts.get(1)).isInstanceOf(Verdict.Validated.class);
    }

    private static Docket.Proposal propose(Docket docket, Verdict... standing) {
        return docket.decide(
                docket.next(),
                Fixtures.calendar(List.of()),
                new Snapshot(List.of(Fixtures.acme(List.of())), List.of(standing)),
                NOW);
    }

    private static List<Verdict> round(Docket docket, Decisions.Receipt receipt) {
        List<Verdict> stored = docket.stored(propose(docket), receipt);
        docket.close(stored);
        return stored;
    }

    private static List<String> codes(List<Verdict> verdicts) {
        return verdicts.stream()
                .flatMap(verdict -> verdict.violations().stream())
                .map(Violation::code)
                .toList();
    }
}
