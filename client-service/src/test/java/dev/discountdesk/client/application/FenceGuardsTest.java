package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Fence;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The fence on storing and on moving, the lifted row, and the counter. Each has tests that fail without it. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class FenceGuardsTest extends GuardFixture {
    private static final String LOCK = "select pg_advisory_xact_lock(hashtextextended('calendar fence', 0))";

    @Test
    void aDecisionIntoACycleIsStaleForThatGroupsClientAloneAndTheReceiptNamesTheCycle() {
        Client ofAnotherGroup = newClient();
        FenceRow march = done(fence.put(marchOf(acme)));

        Decisions.Receipt receipt =
                done(store(granting(acme, march(acme)), granting(ofAnotherGroup, march(ofAnotherGroup))));

        assertThat(receipt).isEqualTo(new Decisions.Receipt(0, Set.of(acme.id()), Set.of(), Set.of(march.cycle())));
        assertThat(discountsOf(acme)).isEmpty();
        assertThat(discountsOf(ofAnotherGroup)).hasSize(1);
    }

    @Test
    void anEndThatWouldRemoveLockedDaysIsStale() {
        LocalDate newYear = LocalDate.of(2027, 1, 1);
        done(store(granting(
                acme,
                order(acme, new OrderItem.Add(LOYALTY, new Terms(Percent.parse("10")), new Period(newYear, null))))));
        Client asRead = done(clients.find(acme.id())).orElseThrow();
        done(fence.put(marchOf(acme)));

        assertThat(done(store(granting(asRead, order(acme, new OrderItem.End(LOYALTY, newYear)))))
                        .cyclesHit())
                .hasSize(1);
        assertThat(discountsOf(acme)).hasSize(1);
    }

    @Test
    void aDecisionThatWaitsWhileARowIsAddedIsStale() throws SQLException {
        CompletableFuture<Decisions.Receipt> receipt;

        try (Connection adding = transaction(LOCK, insertMarchOf(acme))) {
            receipt = store(granting(acme, march(acme))).subscribeAsCompletionStage();
            awaitWaitingLock("locktype = 'advisory' and mode = 'ShareLock'");
            adding.commit();
        }

        assertThat(receipt)
                .succeedsWithin(DEADLINE)
                .extracting(Decisions.Receipt::stale)
                .isEqualTo(Set.of(acme.id()));
        assertThat(discountsOf(acme)).isEmpty();
    }

    @Test
    void aRowIsAddedOnlyAfterTheDecisionsInFlight() throws SQLException {
        CompletableFuture<List<Discount>> whenAdded;

        try (Connection holdingUp = transaction("lock table discount in share mode")) {
            store(granting(acme, march(acme))).subscribeAsCompletionStage();
            awaitWaitingLock("locktype = 'relation'");
            whenAdded = fence.put(marchOf(acme)).chain(() -> discounts(acme)).subscribeAsCompletionStage();
            awaitWaitingLock("locktype = 'advisory' and mode = 'ExclusiveLock'");
            holdingUp.rollback();
        }

        assertThat(whenAdded).succeedsWithin(DEADLINE).matches(discounts -> discounts.size() == 1);
    }

    @Test
    void aMoveThatWaitsWhileARowIsAddedIsFrozen() throws SQLException {
        CompletableFuture<Clients.Written> moved;

        try (Connection adding = transaction(LOCK, insertMarchOf(acme))) {
            moved = putting(acme.id(), true, new BillGroupChoice(newGroup(), MARCH.lastDay()))
                    .subscribeAsCompletionStage();
            awaitWaitingLock("locktype = 'advisory' and mode = 'ShareLock'");
            adding.commit();
        }

        assertThat(moved).failsWithin(DEADLINE).withThrowableThat().withMessageContaining("possible from 2027-04-01");
        assertThat(done(clients.find(acme.id())).orElseThrow().membership()).isEqualTo(acme.membership());
    }

    @Test
    void anAddThatArrivesAfterItsLiftBlocksNothing() {
        FenceRow march = marchOf(acme);
        done(fence.put(new FenceRow(march.id(), march.group(), march.period(), march.revision(), true)));

        assertThat(done(fence.put(march)).lifted()).isTrue();
        assertThat(done(store(granting(acme, march(acme)))).stale()).isEmpty();
    }

    @Test
    void aLiveRowInTheWayIsAnsweredInPlaceOfTheNewOne() {
        FenceRow lost = done(fence.put(marchOf(acme)));

        assertThat(done(fence.put(marchOf(acme)))).isEqualTo(lost);
    }

    @Test
    void whileACycleHasNoRowTheCounterGuardsDecisionsAndMovesWait() {
        done(fence.raiseCounter(new Fence(revision + 1)));

        assertThat(done(store(granting(acme, march(acme)))))
                .isEqualTo(new Decisions.Receipt(revision + 1, Set.of(acme.id()), Set.of()));
        assertThatThrownBy(() -> put(acme.id(), true, new BillGroupChoice(newGroup(), null)))
                .isInstanceOf(UnavailableException.class);
    }

    @Test
    void theCounterGuardsAValidatorOfTheFirstFormatAgainstEveryCycle() {
        done(fence.put(marchOf(newClient())));
        Decisions batch = new Decisions(revision, List.of(granting(acme, march(acme))));

        assertThat(done(store.store(batch, Formats.FIRST)).stale()).containsExactly(acme.id());
    }

    private FenceRow marchOf(Client client) {
        return new FenceRow(Ids.next(), client.membership().group(), MARCH, revision + 1, false);
    }

    private static String insertMarchOf(Client client) {
        return "insert into fence_cycle values (gen_random_uuid(), '%s', '2027-03-01', '2027-03-31', 1, false)"
                .formatted(client.membership().group());
    }
}
