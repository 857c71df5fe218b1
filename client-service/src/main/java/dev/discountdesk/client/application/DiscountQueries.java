package dev.discountdesk.client.application;

import dev.discountdesk.client.persistence.Campaigns;
import dev.discountdesk.client.persistence.ClientFactsReader;
import dev.discountdesk.client.persistence.DiscountFilter;
import dev.discountdesk.client.persistence.DiscountLists;
import dev.discountdesk.client.persistence.DiscountTable;
import dev.discountdesk.client.persistence.EndingKey;
import dev.discountdesk.client.persistence.Ledger;
import dev.discountdesk.client.persistence.PricingDiscounts;
import dev.discountdesk.client.policy.persistence.PolicyRepository;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.paging.StatementKey;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Query;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What callers and the other services read about clients' discounts. */
@Singleton
public class DiscountQueries {
    /** An item that overlaps more than 1,000 discounts is refused all the same, but gets no suggestion. */
    private static final int MAX_PER_ITEM = 1001;

    private static final int MAX_PER_SNAPSHOT = 20_000;

    private final Database database;
    private final DiscountLists lists;
    private final ClientFactsReader facts;
    private final Ledger ledger;
    private final PolicyRepository policies;
    private final Campaigns campaigns;

    DiscountQueries(
            Database database,
            DiscountLists lists,
            ClientFactsReader facts,
            Ledger ledger,
            PolicyRepository policies,
            Campaigns campaigns) {
        this.database = database;
        this.lists = lists;
        this.facts = facts;
        this.ledger = ledger;
        this.policies = policies;
        this.campaigns = campaigns;
    }

    public Uni<Page<Discount>> discounts(DiscountFilter filter, PageRequest<DiscountKey> page) {
        return database.search(() -> lists.page(filter, page));
    }

    public Uni<Page<Discount>> discountsByLastDay(DiscountFilter filter, PageRequest<EndingKey> page) {
        return database.search(() -> lists.byLastDay(filter, page));
    }

    public Uni<Page<Discount>> statement(GroupDays cycle, PageRequest<StatementKey> page) {
        return database.searchInSnapshot(lists.statementQuery(cycle, page));
    }

    public Uni<Page<Discount>> credits(@Nullable ClientId client, PageRequest<DiscountKey> page) {
        return database.search(() -> lists.credits(client, page));
    }

    public Uni<Optional<Discount>> credit(UUID id) {
        return database.read(() -> lists.credit(id));
    }

    /** Empty if they hold more discounts than the limit. */
    public Uni<Optional<PackedFacts>> pricingFacts(List<PackedFacts.Query> asked, PricingDiscounts.Scope scope) {
        return database.searchInSnapshot(facts.onServicesQuery(asked, scope));
    }

    /** If the items together overlap too many discounts, each gets an equal share of the limit. */
    public Uni<Snapshot> snapshot(Snapshot.Request request) {
        int reaches = request.clients().stream()
                .mapToInt(client -> client.reaches().size())
                .sum();
        int share = Math.max(2, Math.min(MAX_PER_ITEM, MAX_PER_SNAPSHOT / Math.max(1, reaches)));
        return read(request, new DiscountTable.Limit(MAX_PER_ITEM, MAX_PER_SNAPSHOT))
                .chain(whole -> whole.isPresent()
                        ? Uni.createFrom().item(whole)
                        : read(request, new DiscountTable.Limit(share, Long.MAX_VALUE)))
                .map(Optional::orElseThrow);
    }

    private Uni<Optional<Snapshot>> read(Snapshot.Request request, DiscountTable.Limit limit) {
        Query<Optional<Snapshot>> read = facts.onTracksQuery(request.clients(), limit)
                .and(
                        ledger.verdictsOnQuery(request.submissionIds()),
                        (found, verdicts) -> found.map(clients -> new Snapshot(clients, verdicts)))
                .and(
                        policies.changedSinceQuery(request.policyRevision()),
                        (found, policy) -> found.map(snapshot ->
                                new Snapshot(snapshot.clients(), snapshot.standingVerdicts(), policy.orElse(null))));
        return database.snapshot(
                request.placesOf().isEmpty()
                        ? read
                        : read.and(
                                campaigns.placesTakenQuery(request.placesOf()),
                                (found, places) -> found.map(snapshot -> snapshot.with(places))));
    }
}
