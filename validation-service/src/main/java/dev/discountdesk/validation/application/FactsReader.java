package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.BillCalendar;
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

/** Reads all that is needed to judge some orders: their clients, and then the cycles of those clients' groups. */
@Singleton
class FactsReader {
    /** Work on more items, discounts and cycles than this is moved off the event loop. */
    static final int LIGHT_WORK = 300;

    private static final int METHOD_NOT_ALLOWED = 405;

    private final BillingService billing;
    private final ClientService clients;

    /** The policy as last read. client-service sends it again only when it has changed. */
    private volatile Policy lastPolicy = Policy.EMPTY;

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
        Policy policy = lastPolicy;
        QueryPlanner planner = new QueryPlanner(policy, withCombined);
        int items = orders.stream().mapToInt(order -> order.items().size()).sum();
        return Offload.when(
                        items > LIGHT_WORK,
                        () -> new Snapshot.Request(
                                planner.queriesFor(orders),
                                submissionIds,
                                policy.revision(),
                                planner.cappedTypesIn(orders)))
                .chain(clients::snapshot)
                .chain(snapshot -> {
                    if (snapshot.newPolicy() != null) {
                        // The queries were planned for the old policy, and the new one may need other discounts.
                        lastPolicy = new Policy(snapshot.newPolicy());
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
