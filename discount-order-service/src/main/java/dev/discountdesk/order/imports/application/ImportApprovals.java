package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.application.ReversalChecks;
import dev.discountdesk.order.domain.Authors;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.imports.persistence.ImportApprovalTable;
import dev.discountdesk.order.imports.persistence.ImportBatches;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Approves an import's orders as they were imported. They go back into the imports' queue, so that a large import
 * does not flood the topic. Each batch is a transaction of its own, and a repeat takes up what is left.
 */
@Singleton
public class ImportApprovals {
    private static final int ITEMS_PER_BATCH = 500;

    /** Of the orders that awaited approval, how many were approved and how many still await it. */
    public record Counts(int approved, int skipped) {
        Counts plus(Counts other) {
            return new Counts(approved + other.approved, skipped + other.skipped);
        }
    }

    /** One request to approve an import. */
    private record Run(UUID id, UUID importId, Caller caller) {}

    private final Database database;
    private final Imports imports;
    private final OrderRepository orders;
    private final OrderHistory history;
    private final ReversalChecks reversals;
    private final ImportBatches batches;
    private final ImportApprovalTable approvals;
    private final ImportFeeder feeder;
    private final Clock clock;

    ImportApprovals(
            Database database,
            Imports imports,
            OrderRepository orders,
            OrderHistory history,
            ReversalChecks reversals,
            ImportBatches batches,
            ImportApprovalTable approvals,
            ImportFeeder feeder,
            Clock clock) {
        this.database = database;
        this.imports = imports;
        this.orders = orders;
        this.history = history;
        this.reversals = reversals;
        this.batches = batches;
        this.approvals = approvals;
        this.feeder = feeder;
        this.clock = clock;
    }

    /**
     * Approves those that await approval now, and none that comes to await it meanwhile.
     *
     * @param expected how many the caller expects to await approval, if it says so
     */
    public Uni<Counts> approve(UUID importId, @Nullable Integer expected, Caller caller) {
        Run run = new Run(Ids.next(), importId, caller);
        return imports.progress(importId)
                .chain(() -> database.search(() -> orders.awaitingApproval(importId)))
                .invoke(awaiting -> requireCount(awaiting.size(), expected))
                .chain(awaiting -> Slices.inTurn(
                        Slices.of(awaiting, PageRequest.Sized::size, ITEMS_PER_BATCH),
                        batch -> database.transaction(() -> approveBatch(
                                        run,
                                        batch.stream()
                                                .map(PageRequest.Sized::key)
                                                .toList()))
                                .invoke(feeder::wake)))
                .call(() -> database.transaction(() -> approvals.finish(run.id())))
                .map(counts -> counts.stream().reduce(new Counts(0, 0), Counts::plus));
    }

    private static void requireCount(int awaiting, @Nullable Integer expected) {
        if (expected != null && expected != awaiting) {
            throw new OrderException(
                    OrderException.Reason.PRECONDITION_FAILED,
                    "The number of the import's orders that await approval is " + awaiting + ", not " + expected
                            + ", so none was approved. Review them again.");
        }
    }

    private Uni<Counts> approveBatch(Run run, List<UUID> ids) {
        return orders.lockAll(ids)
                .map(locked ->
                        locked.stream().filter(DiscountOrder::awaitsApproval).toList())
                .chain(awaiting -> needingOwnReview(awaiting)
                        .chain(skipped ->
                                history.authorsOf(ids).chain(authors -> approveAll(run, awaiting, skipped, authors))));
    }

    /** The orders that somebody has declined before, and the reversals that are out of date. */
    private Uni<Set<UUID>> needingOwnReview(List<DiscountOrder> awaiting) {
        return history.everDeclined(awaiting.stream().map(DiscountOrder::id).toList())
                .chain(declined -> reversals
                        .outdatedAmong(awaiting)
                        .map(outdated -> Stream.concat(
                                        declined.stream(),
                                        outdated.stream()
                                                .map(each -> each.reversal().id()))
                                .collect(Collectors.toSet())));
    }

    private Uni<Counts> approveAll(
            Run run, List<DiscountOrder> awaiting, Set<UUID> skipped, Map<UUID, Authors> authorsByOrder) {
        Stamp stamp =
                new Stamp(clock.instant(), run.caller().name(), run.caller().id());
        List<DiscountOrder> approved = new ArrayList<>();
        List<OrderEvent> events = new ArrayList<>();
        for (DiscountOrder order : awaiting) {
            Authors authors = authorsByOrder.getOrDefault(order.id(), Authors.UNKNOWN);
            if (order.isReadable()
                    && !skipped.contains(order.id())
                    && !authors.hasEdited()
                    && authors.admitApprover(stamp)) {
                events.addAll(order.approve(Ids.next(), stamp, authors));
                approved.add(order);
            }
        }
        return orders.updateStatement(approved)
                .and(history.insertStatement(events))
                .and(batches.requeueStatement(run.importId(), approved))
                .and(approvals.insertStatement(run.id(), run.importId(), approved))
                .run()
                .replaceWith(new Counts(approved.size(), awaiting.size() - approved.size()));
    }
}
