package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
        // Client by client, because that is the order in which client-service counts a campaign's places.
        Map<ClientId, List<Submission>> byClient = facts.orders().stream()
                .collect(Collectors.groupingBy(Submission::clientId, LinkedHashMap::new, Collectors.toList()));
        List<Verdict> verdicts = new ArrayList<>();
        List<Decisions.OfClient> toStore = new ArrayList<>();
        byClient.forEach((client, orders) -> {
            List<Decisions.Decision> decisions = new ArrayList<>();
            Set<DiscountType> placeFree = new HashSet<>();
            Set<DiscountType> soldOut = new HashSet<>();
            for (Submission order : orders) {
                Verdict verdict = standing.get(order.submissionId());
                if (verdict == null) {
                    verdict = verdictOn(order, judge, unstorable, now);
                    decisions.add(Decisions.Decision.of(order, verdict));
                    placeFree.addAll(placesGranted(order, verdict, facts.policy()));
                    soldOut.addAll(placesRefused(order, verdict));
                }
                verdicts.add(verdict);
            }
            if (!decisions.isEmpty()) {
                long version = versions.getOrDefault(client, ClientFacts.UNKNOWN_CLIENT);
                toStore.add(new Decisions.OfClient(client, version, decisions, placeFree, soldOut));
            }
        });
        return new Proposal(
                verdicts,
                new Decisions(
                        facts.calendar().revision(),
                        toStore,
                        facts.policy().revision(),
                        facts.snapshot().knownFormat()));
    }

    /** The verdicts that are stored, and so may be published. */
    public List<Verdict> verdictsCoveredBy(Decisions.Receipt receipt) {
        return verdicts.stream()
                .filter(verdict -> receipt.covers(verdict.clientId()))
                .toList();
    }

    private static Set<DiscountType> placesGranted(Submission order, Verdict verdict, Policy policy) {
        return verdict instanceof Verdict.Validated
                ? policy.cappedTypesIn(order.items().stream()
                        .filter(OrderItem.Add.class::isInstance)
                        .toList())
                : Set.of();
    }

    private static List<DiscountType> placesRefused(Submission order, Verdict verdict) {
        Set<String> refused = verdict.violations().stream()
                .filter(violation -> violation.code().equals(Places.SOLD_OUT))
                .map(Violation::pointer)
                .collect(Collectors.toSet());
        return IntStream.range(0, refused.isEmpty() ? 0 : order.items().size())
                .filter(index -> refused.contains(Violation.itemPointer(index)))
                .mapToObj(index -> order.items().get(index).track().type())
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
