package dev.discountdesk.client.policy.application;

import dev.discountdesk.client.domain.RevisionCheck;
import dev.discountdesk.client.persistence.CalendarFence;
import dev.discountdesk.client.policy.domain.PolicyVersion;
import dev.discountdesk.client.policy.persistence.PolicyRepository;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Reads and replaces the discount policy. */
@Singleton
public class Policies {
    private final Database database;
    private final CalendarFence fence;
    private final PolicyRepository repository;
    private final Clock clock;

    Policies(Database database, CalendarFence fence, PolicyRepository repository, Clock clock) {
        this.database = database;
        this.fence = fence;
        this.repository = repository;
        this.clock = clock;
    }

    public Uni<PolicyVersion> inForce() {
        return database.read(repository::latest);
    }

    public Uni<Page<PolicyVersion>> history(PageRequest<Long> page, boolean newestFirst) {
        return database.search(() -> repository.page(page, newestFirst));
    }

    /**
     * Waits for the decisions that are being stored, so that none is stored under the old policy once this has
     * answered. The policy in force, sent again, makes no new version.
     *
     * @param expected checks the number of the version in force
     */
    public Uni<PolicyVersion> replace(DiscountPolicy policy, RevisionCheck expected, Caller caller) {
        return database.transaction(() -> fence.lockAlone()
                .chain(repository::latest)
                .chain(current -> {
                    expected.require(current.number());
                    return current.policy().equals(policy)
                            ? Uni.createFrom().item(current)
                            : repository.persist(current.followedBy(policy, clock.instant(), caller.name()));
                }));
    }
}
