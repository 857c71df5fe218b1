package dev.discountdesk.validation.domain;

import static dev.discountdesk.validation.domain.Fixtures.loyalty;
import static dev.discountdesk.validation.domain.Fixtures.order;
import static org.assertj.core.api.Assertions.assertThat;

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

class ProposalTest {
    private static final Instant NOW = Instant.parse("2027-01-01T00:00:00Z");

    private final Submission first = order(loyalty(0, 9));
    private final Submission second = order(loyalty(10, 19));

    @Test
    void aStandingVerdictIsRepeatedAndNotStoredAgain() {
        Verdict standing = Verdict.on(
                first, List.of(Violation.error("SERVICE_DISABLED", "#/items/0", "Back then.")), Instant.EPOCH);

        Proposal proposal = propose(Rules.ALL, List.of(first), standing);

        assertThat(proposal.verdicts()).containsExactly(standing);
        assertThat(proposal.toStore().clients()).isEmpty();
    }

    @Test
    void aRuleThatThrowsCostsOnlyItsOwnOrder() {
        Rule faulty = context -> {
            if (context.item().equals(first.items().get(0))) {
                throw new ArithmeticException();
            }
            return Optional.empty();
        };

        List<Verdict> verdicts =
                propose(List.of(faulty), List.of(first, second)).verdicts();

        assertThat(verdicts.get(0).violations()).extracting(Violation::code).containsExactly("CANNOT_BE_DECIDED");
        assertThat(verdicts.get(1)).isInstanceOf(Verdict.Validated.class);
    }

    private static Proposal propose(List<Rule> rules, List<Submission> orders, Verdict... standing) {
        Snapshot snapshot = new Snapshot(List.of(Fixtures.acme(List.of())), List.of(standing));
        return Proposal.of(
                rules, new Facts(orders, Policy.EMPTY, snapshot, Fixtures.calendar(List.of())), Set.of(), NOW);
    }
}
