package dev.discountdesk.baseline;

import dev.discountdesk.client.domain.Service;
import dev.discountdesk.client.persistence.DiscountTable;
import dev.discountdesk.client.persistence.EarlierBillGroups;
import dev.discountdesk.client.policy.persistence.PolicyRepository;
import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.Clocks;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.validation.domain.Judge;
import dev.discountdesk.validation.domain.Policy;
import dev.discountdesk.validation.domain.QueryPlanner;
import dev.discountdesk.validation.domain.rules.Rules;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Locks the client, reads what the order could touch, judges it, and stores the order with its discounts. The locks do
 * what the product needs its guards for, so there is no version, no ledger, no outbox and no second write.
 */
@Singleton
public class OneTransaction {
    /** The shared lock is the one that recording a bill cycle or storing a policy would take exclusively. */
    private static final String LOCK = """
            select currency, services, bill_group, billed_from, null::date
            from client, pg_advisory_xact_lock_shared(0) where id = $1 for no key update of client
            """;

    private static final DiscountTable.Limit MAX_OVERLAPS = new DiscountTable.Limit(1001, Long.MAX_VALUE);

    private static final String CYCLES = """
            select id, bill_group, from_day, to_day from bill_cycle
            where bill_group = any($1) and state <> 'VOID' and to_day >= $2 and from_day <= $3
            """;

    private record Locked(ClientId id, Currency currency, List<Service> services, BillGroupHistory groups) {
        ClientFacts facts(DiscountTable.Found found) {
            Set<ServiceCode> enabled = new HashSet<>();
            Set<ServiceCode> disabled = new HashSet<>();
            services.forEach(service -> (service.enabled() ? enabled : disabled).add(service.code()));
            return new ClientFacts(
                    id,
                    1,
                    currency,
                    enabled,
                    disabled,
                    found.byClient().getOrDefault(id, List.of()),
                    groups,
                    found.cutReaches().getOrDefault(id, Set.of()));
        }
    }

    private record Read(List<ClientFacts> clients, BillCalendar calendar) {}

    private final DiscountTable discounts;
    private final EarlierBillGroups earlierGroups;
    private final PolicyRepository policies;
    private final OrderRepository orders;
    private final OrderHistory history;

    /** Each order's read confirms or replaces it. */
    private volatile Policy lastPolicy = Policy.EMPTY;

    OneTransaction(
            DiscountTable discounts,
            EarlierBillGroups earlierGroups,
            PolicyRepository policies,
            OrderRepository orders,
            OrderHistory history) {
        this.discounts = discounts;
        this.earlierGroups = earlierGroups;
        this.policies = policies;
        this.orders = orders;
        this.history = history;
    }

    Uni<DiscountOrder> decide(OrderContent content, Caller caller) {
        Stamp stamp = new Stamp(Clocks.SYSTEM.instant(), caller.name(), caller.id());
        DiscountOrder.Created created = DiscountOrder.create(Ids.next(), content, null, stamp);
        DiscountOrder order = created.order();
        List<OrderEvent> events =
                List.of(created.event(), order.submit(Ids.next(), stamp).orElseThrow());
        // The lock is a statement of its own, since the next one must see all that came before it.
        return Panache.withTransaction(
                        () -> lock(content.clientId()).chain(locked -> judgeAndStore(order, events, locked)))
                .replaceWith(order);
    }

    /** Only a client that has moved costs a second statement. */
    private Uni<Optional<Locked>> lock(ClientId id) {
        return Sql.first(LOCK, row -> locked(id, row), id.value())
                .chain(found -> found.filter(client ->
                                client.groups().latest().period().from().isAfter(Days.FIRST))
                        .map(client -> earlierGroups
                                .ofClientsQuery(List.of(id))
                                .run()
                                .map(earlier -> Optional.of(new Locked(
                                        id,
                                        client.currency(),
                                        client.services(),
                                        BillGroupHistory.of(
                                                earlier.getOrDefault(id, List.of()),
                                                client.groups().latest())))))
                        .orElseGet(() -> Uni.createFrom().item(found)));
    }

    private Uni<Void> judgeAndStore(DiscountOrder order, List<OrderEvent> events, Optional<Locked> locked) {
        Policy policy = lastPolicy;
        Submission submission = order.awaitedSubmission();
        return discounts
                .onTracksQuery(new QueryPlanner(policy).queriesFor(List.of(submission)), MAX_OVERLAPS)
                .map(found -> locked.map(client -> client.facts(found)).stream().toList())
                .and(cycles(submission, locked.map(Locked::groups).orElse(BillGroupHistory.ALWAYS_DEFAULT)), Read::new)
                .and(policies.changedSinceQuery(policy.revision()), (read, changed) -> {
                    changed.ifPresent(inForce -> lastPolicy = new Policy(inForce));
                    return changed.isEmpty()
                            ? store(order, events, policy, read)
                            : judgeAndStore(order, events, locked);
                })
                .run()
                .chain(next -> next);
    }

    private static Query<BillCalendar> cycles(Submission submission, BillGroupHistory groups) {
        List<Period> days = Period.union(
                submission.items().stream().map(OrderItem::daysAtStake).toList());
        return Query.of(
                        CYCLES,
                        row -> new BillCalendar.Cycle(row.uuid(), new BillGroup(row.text()), row.period()),
                        Sql.texts(groups.memberships(), GroupDays::group),
                        days.get(0).from(),
                        days.get(days.size() - 1).lastDay())
                .map(cycles -> new BillCalendar(0, cycles));
    }

    private Uni<Void> store(DiscountOrder order, List<OrderEvent> earlier, Policy policy, Read read) {
        Submission submission = order.awaitedSubmission();
        Verdict verdict = new Judge(Rules.ALL, policy, read.calendar(), read.clients(), Clocks.SYSTEM.instant())
                .decide(submission);
        List<DiscountChange> changes = Violation.noneBlocks(verdict.violations())
                ? new DiscountBook(read.clients().get(0).discounts()).apply(submission)
                : List.of();
        List<OrderEvent> events = new ArrayList<>(earlier);
        events.add(order.apply(verdict).orElseThrow());
        return discounts.write(changes, orders.insertStatement(List.of(order)).and(history.insertStatement(events)));
    }

    private static Locked locked(ClientId id, Row row) {
        return new Locked(
                id,
                Currency.getInstance(row.text()),
                List.of(Json.read(row.text(), Service[].class)),
                BillGroupHistory.of(new BillGroup(row.text()), row.period().from()));
    }
}
