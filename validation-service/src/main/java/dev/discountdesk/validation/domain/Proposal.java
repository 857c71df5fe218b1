package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The verdicts on some submissions, before client-service has stored them.
 *
 * @param toStore the new ones among them, with the versions of the facts that they rest on
 */
public record Proposal(List<Verdict> verdicts, Decisions toStore) {
    private static final System.Logger LOG = System.getLogger(Proposal.class.getName());

    /**
     * Judges the orders. A submission that was decided before keeps its verdict.
     *
     * @param unstorable submissions to refuse, because client-service will not store their discounts
     */
    public static Proposal of(List<Rule> rules, Facts facts, Set<UUID> unstorable, Instant now) {
        Judge judge = facts.judge(rules, now);
        Map<UUID, Verdict> standing = facts.snapshot().standingVerdicts().stream()
                .collect(Collectors.toMap(Verdict::submissionId, verdict -> verdict));
        Map<ClientId, Long> versions =
                facts.snapshot().clients().stream().collect(Collectors.toMap(ClientFacts::id, ClientFacts::version));
        List<Verdict> verdicts = new ArrayList<>();
        Map<ClientId, Decisions.OfClient> decisions = new LinkedHashMap<>();
        for (Submission submission : facts.orders()) {
            Verdict verdict = standing.get(submission.submissionId());
            if (verdict == null) {
                verdict = verdictOn(submission, judge, unstorable, now);
                decisions
                        .computeIfAbsent(
                                submission.clientId(),
                                id -> new Decisions.OfClient(
                                        id, versions.getOrDefault(id, ClientFacts.UNKNOWN_CLIENT), new ArrayList<>()))
                        .decisions()
                        .add(Decisions.Decision.of(submission, verdict));
            }
            verdicts.add(verdict);
        }
        return new Proposal(
                verdicts,
                new Decisions(
                        facts.calendar().revision(),
                        List.copyOf(decisions.values()),
                        facts.policy().revision()));
    }

    /** The verdicts that are stored, and so may be published. */
    public List<Verdict> verdictsCoveredBy(Decisions.Receipt receipt) {
        return verdicts.stream()
                .filter(verdict -> receipt.covers(verdict.clientId()))
                .toList();
    }

    private static Verdict verdictOn(Submission submission, Judge judge, Set<UUID> unstorable, Instant now) {
        if (submission.items().isEmpty() || submission.items().size() > OrderItem.MAX_PER_ORDER) {
            return cannotBeDecided(
                    submission,
                    now,
                    "The submission does not hold 1 to " + OrderItem.MAX_PER_ORDER + " items that can be read.");
        }
        if (unstorable.contains(submission.submissionId())) {
            return cannotBeDecided(
                    submission, now, "The order passed the rules, but its discounts could not be stored.");
        }
        try {
            return judge.decide(submission);
        } catch (RuntimeException bug) {
            LOG.log(System.Logger.Level.ERROR, "The rules failed on order " + submission.orderId(), bug);
            return cannotBeDecided(submission, now, "The rules could not be applied to this order.");
        }
    }

    private static Verdict cannotBeDecided(Submission submission, Instant now, String detail) {
        return Verdict.on(submission, List.of(Violation.error("CANNOT_BE_DECIDED", "#", detail)), now);
    }
}
