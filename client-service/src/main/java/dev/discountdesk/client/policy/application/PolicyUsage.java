package dev.discountdesk.client.policy.application;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.client.persistence.Campaigns;
import dev.discountdesk.client.policy.persistence.PolicyRepository;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Counts the clients that have, or have had, a discount of each type that the policy lists. */
@Singleton
public class PolicyUsage {
    private final Database database;
    private final PolicyRepository policies;
    private final Campaigns campaigns;

    PolicyUsage(Database database, PolicyRepository policies, Campaigns campaigns) {
        this.database = database;
        this.policies = policies;
        this.campaigns = campaigns;
    }

    /** In the order of the types' codes. */
    public Uni<Page<Snapshot.PlacesTaken>> list(PageRequest<DiscountType> page) {
        return database.search(() -> policies.latest()
                .map(inForce -> listedTypes(inForce.policy(), page))
                .chain(types -> campaigns.holdersOf(types.items()).map(counts -> withCounts(types, counts))));
    }

    private static Page<DiscountType> listedTypes(DiscountPolicy policy, PageRequest<DiscountType> page) {
        String after = Objects.toString(page.after(), "");
        List<DiscountType> rest = requireNonNullElse(policy.types(), List.<ListedType>of()).stream()
                .map(ListedType::code)
                .filter(type -> type.value().compareTo(after) > 0)
                .sorted(Comparator.comparing(DiscountType::value))
                .toList();
        return page.pageOf(rest, last -> Cursor.of(last));
    }

    private static Page<Snapshot.PlacesTaken> withCounts(Page<DiscountType> types, List<Snapshot.PlacesTaken> counts) {
        Map<DiscountType, Integer> clients =
                counts.stream().collect(Collectors.toMap(Snapshot.PlacesTaken::type, Snapshot.PlacesTaken::clients));
        return types.map(type -> new Snapshot.PlacesTaken(type, clients.getOrDefault(type, 0)));
    }
}
