package dev.discountdesk.contracts.internal;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.Formatted;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the validator decided, and what it had read when it did.
 *
 * @param factsFormat the {@link Snapshot#knownFormat} of what it read. Absent from a validator of format 2 or lower.
 */
public record Decisions(
        long calendarRevision,
        List<OfClient> clients,
        @Nullable UUID policyRevision,
        @Nullable Integer factsFormat) implements Formatted {

    public Decisions(long calendarRevision, List<OfClient> clients, @Nullable UUID policyRevision) {
        this(calendarRevision, clients, policyRevision, null);
    }

    /** Decided under the empty policy. */
    public Decisions(long calendarRevision, List<OfClient> clients) {
        this(calendarRevision, clients, null);
    }

    /** One client's part of these decisions. */
    public Decisions only(OfClient client) {
        return new Decisions(calendarRevision, List.of(client), policyRevision, factsFormat);
    }

    @Override
    public int format() {
        return clients.stream()
                .flatMap(client -> client.toCarryOut().stream())
                .mapToInt(Submission::format)
                .reduce(Formats.FIRST, Math::max);
    }

    /** The newest format that both the validator and the source of its facts know. */
    public int knownFormat(int ofValidator) {
        return factsFormat == null ? ofValidator : Math.min(factsFormat, ofValidator);
    }

    public List<ClientId> clientIds() {
        return clients.stream().map(OfClient::clientId).toList();
    }

    /**
     * One client's decisions, in order. They are stored all together or not at all. A campaign's places are counted from
     * client to client, in the order of the batch.
     *
     * @param placeFree the types for which the validator found fewer other clients than {@code maxClients}
     * @param soldOut those for which it found that many or more
     */
    public record OfClient(
            ClientId clientId,
            long clientVersion,
            List<Decision> decisions,
            Set<DiscountType> placeFree,
            Set<DiscountType> soldOut) {
        public OfClient {
            placeFree = requireNonNullElse(placeFree, Set.of());
            soldOut = requireNonNullElse(soldOut, Set.of());
        }

        /** Decisions that rest on no campaign's places. */
        public OfClient(ClientId clientId, long clientVersion, List<Decision> decisions) {
            this(clientId, clientVersion, decisions, Set.of(), Set.of());
        }

        /** The validated orders. */
        public List<Submission> toCarryOut() {
            return decisions.stream()
                    .filter(decision -> !decision.effect().isEmpty())
                    .map(Decision::toCarryOut)
                    .toList();
        }
    }

    /** A verdict, and the items to carry out: all of a validated order's, none of an invalid one's. */
    public record Decision(Verdict verdict, List<OrderItem> effect) {
        public static Decision of(Submission submission, Verdict verdict) {
            return new Decision(verdict, verdict instanceof Verdict.Validated ? submission.items() : List.of());
        }

        public Submission toCarryOut() {
            return new Submission(
                    verdict.orderId(), verdict.submissionId(), verdict.submission(), verdict.clientId(), effect);
        }
    }

    /**
     * Names the clients whose decisions were not stored.
     *
     * @param fence the lowest calendar revision on which this caller's decisions are stored
     * @param stale a guard tripped: read and decide again
     * @param refused every guard held, and yet the client or its database would not take the change
     * @param cyclesHit the cycles whose days a stale client's decisions would have changed
     */
    public record Receipt(long fence, Set<ClientId> stale, Set<ClientId> refused, Set<BillCalendar.Cycle> cyclesHit) {
        public Receipt {
            cyclesHit = requireNonNullElse(cyclesHit, Set.of());
        }

        public Receipt(long fence, Set<ClientId> stale, Set<ClientId> refused) {
            this(fence, stale, refused, Set.of());
        }

        /** Whether that client's decisions, if it had any, are stored. */
        public boolean covers(ClientId client) {
            return !stale.contains(client) && !refused.contains(client);
        }

        public Receipt and(Receipt other) {
            return new Receipt(
                    Math.max(fence, other.fence),
                    union(stale, other.stale),
                    union(refused, other.refused),
                    union(cyclesHit, other.cyclesHit));
        }

        private static <T> Set<T> union(Set<T> some, Set<T> others) {
            return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
        }
    }
}
