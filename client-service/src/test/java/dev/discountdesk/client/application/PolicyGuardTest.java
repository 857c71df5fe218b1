package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.client.policy.application.Policies;
import dev.discountdesk.client.policy.domain.PolicyVersion;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The policy's revision, as a guard and as what spares a snapshot the policy's text. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class PolicyGuardTest extends GuardFixture {
    private static final DiscountPolicy LAX = new DiscountPolicy(null, null, 90, null);
    private static final DiscountPolicy STRICT = new DiscountPolicy(null, null, 0, null);

    @Inject
    Policies policies;

    @AfterEach
    void allowEverythingAgain() {
        done(replace(DiscountPolicy.EMPTY));
    }

    @Test
    void aDecisionUnderAnEarlierPolicyOrNoneIsStale() {
        UUID lax = revisionOf(LAX);
        UUID strict = revisionOf(STRICT);

        assertThat(done(grantUnder(lax)).stale()).containsExactly(acme.id());
        assertThat(done(grantUnder(null)).stale()).containsExactly(acme.id());
        assertThat(discountsOf(acme)).isEmpty();
        assertThat(done(grantUnder(strict)).stale()).isEmpty();
    }

    @Test
    void aPolicyIsReplacedOnlyAfterTheDecisionsInFlight() throws SQLException {
        CompletableFuture<List<Discount>> whenReplaced;
        try (Connection holdingUp = transaction("lock table discount in share mode")) {
            grantUnder(null).subscribeAsCompletionStage();
            awaitWaitingLock("locktype = 'relation'");
            whenReplaced = replace(STRICT).chain(() -> discounts(acme)).subscribeAsCompletionStage();
            awaitWaitingLock("locktype = 'advisory' and mode = 'ExclusiveLock'");
            holdingUp.rollback();
        }

        assertThat(whenReplaced).succeedsWithin(DEADLINE).matches(discounts -> discounts.size() == 1);
    }

    @Test
    void aSnapshotHoldsThePolicyOnlyForACallerWhoHasAnother() {
        assertThat(newPolicyFor(null)).isNull();
        UUID strict = revisionOf(STRICT);

        assertThat(newPolicyFor(strict)).isNull();
        assertThat(newPolicyFor(UUID.randomUUID())).isEqualTo(new PolicyInForce(strict, STRICT));
        done(replace(DiscountPolicy.EMPTY));
        assertThat(newPolicyFor(strict)).isEqualTo(PolicyInForce.EMPTY);
    }

    private UUID revisionOf(DiscountPolicy policy) {
        done(replace(policy));
        return newPolicyFor(null).revision();
    }

    private @Nullable PolicyInForce newPolicyFor(@Nullable UUID known) {
        return done(queries.snapshot(new Snapshot.Request(List.of(), List.of(), known)))
                .newPolicy();
    }

    private Uni<PolicyVersion> replace(DiscountPolicy policy) {
        return policies.replace(policy, anyVersion -> {}, Caller.ANONYMOUS);
    }

    private Uni<Decisions.Receipt> grantUnder(@Nullable UUID policyRevision) {
        return store.store(
                new Decisions(revision, List.of(granting(acme, march(acme))), policyRevision), Formats.NEWEST);
    }
}
