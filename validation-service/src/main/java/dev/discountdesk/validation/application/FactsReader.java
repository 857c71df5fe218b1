package dev.discountdesk.validation.application;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.validation.domain.Facts;
import dev.discountdesk.validation.domain.Policy;
import dev.discountdesk.validation.domain.QueryPlanner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Reads all that is needed to judge some orders: their clients, and then the cycles of those clients' groups. */
@Singleton
class FactsReader {
    /** Work on more items, discounts and cycles than this is moved off the event loop. */
    static final int LIGHT_WORK = 300;

    private static final int METHOD_NOT_ALLOWED = 405;

    /** A policy, and whether it came from a replica that knows all its fields. An older one drops a campaign unseen. */
    private record KnownPolicy(Policy policy, boolean isWhole) {
        /** One that may lack fields is not named, so that it is sent again. */
        @Nullable
        UUID revisionToName() {
            return isWhole ? policy.revision() : null;
        }

        KnownPolicy after(Snapshot snapshot) {
            if (snapshot.newPolicy() == null && isWhole) {
                return this;
            }
            PolicyInForce sent = requireNonNullElse(snapshot.newPolicy(), PolicyInForce.EMPTY);
            return new KnownPolicy(
                    sent.equals(policy.inForce()) ? policy : new Policy(sent),
                    snapshot.knownFormat() >= Formats.NEWEST);
        }
    }

    private final BillingService billing;
    private final ClientService clients;

    /** The policy as last read. client-service sends it again only when it has changed. */
    private volatile KnownPolicy lastPolicy = new KnownPolicy(Policy.EMPTY, true);

    FactsReader(@RestClient BillingService billing, @RestClient ClientService clients) {
        this.billing = billing;
        this.clients = clients;
    }

    /**
     * Reads the facts for a verdict.
     *
     * @param cyclesHit the bill cycles because of which client-service has turned down a decision on these orders
     */
    Uni<Facts> readToDecide(List<Submission> orders, Set<BillCalendar.Cycle> cyclesHit) {
        return read(orders, orders.stream().map(Submission::submissionId).toList(), cyclesHit, false);
    }

    Uni<Facts> readToPreview(List<Submission> orders, boolean withCombined) {
        return read(orders, List.of(), Set.of(), withCombined);
    }

    private Uni<Facts> read(
            List<Submission> orders,
            List<UUID> submissionIds,
            Set<BillCalendar.Cycle> cyclesHit,
            boolean withCombined) {
        KnownPolicy known = lastPolicy;
        Policy policy = known.policy();
        QueryPlanner planner = new QueryPlanner(policy, withCombined);
        int items = orders.stream().mapToInt(order -> order.items().size()).sum();
        return Offload.when(
                        items > LIGHT_WORK,
                        () -> new Snapshot.Request(
                                planner.queriesFor(orders),
                                submissionIds,
                                known.revisionToName(),
                                planner.cappedTypesIn(orders),
                                orders.stream()
                                        .mapToInt(Submission::format)
                                        .reduce(policy.terms().format(), Math::max)))
                .chain(clients::snapshot)
                .chain(snapshot -> {
                    KnownPolicy now = known.after(snapshot);
                    if (!now.equals(known)) {
                        lastPolicy = now;
                    }
                    if (!now.policy().equals(policy)) {
                        // The queries were planned for the old policy, and the new one may need other discounts.
                        return read(orders, submissionIds, cyclesHit, withCombined);
                    }
                    List<Submission> judgeable = planner.judgeable(orders, snapshot.clients());
                    return calendar(judgeable, snapshot, cyclesHit)
                            .map(calendar -> new Facts(judgeable, policy, snapshot, calendar.with(cyclesHit)));
                });
    }

    private Uni<BillCalendar> calendar(List<Submission> orders, Snapshot snapshot, Set<BillCalendar.Cycle> cyclesHit) {
        BillCalendar.Request request = new BillCalendar.Request(
                QueryPlanner.daysAtStake(orders, snapshot.clients()),
                cyclesHit.stream().map(BillCalendar.Cycle::id).collect(Collectors.toSet()));
        return billing.calendar(request)
                .onFailure(failure -> isFromFirstRelease(failure) && needsOnlyDefaultGroup(request))
                .recoverWithUni(billing::defaultCalendar);
    }

    /** billing-service 1.0.0 takes no query. It only gives its whole calendar, which is that of the default group. */
    private static boolean isFromFirstRelease(Throwable failure) {
        return failure instanceof WebApplicationException refusal
                && refusal.getResponse().getStatus() == METHOD_NOT_ALLOWED;
    }

    private static boolean needsOnlyDefaultGroup(BillCalendar.Request request) {
        return request.named().isEmpty()
                && request.days().stream().allMatch(days -> days.group().equals(BillGroup.DEFAULT));
    }
}
