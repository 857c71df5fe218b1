package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.DerivedIds;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.platform.Clocks;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The client's version and the ledger. Each has tests that fail without it. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class GuardsTest extends GuardFixture {
    @Test
    void ofTwoDecisionsOnOneVersionOfAClientTheSecondIsStale() {
        done(store(granting(acme, march(acme))));

        assertThat(done(store(granting(acme, march(acme)))).stale()).containsExactly(acme.id());
        assertThat(discountsOf(acme)).hasSize(1);
    }

    @Test
    void aDecisionFromBeforeTheServiceWasDisabledIsStale() {
        put(acme.id(), false, BillGroupChoice.NONE);

        assertThat(done(store(granting(acme, march(acme)))).stale()).containsExactly(acme.id());
        assertThat(discountsOf(acme)).isEmpty();
    }

    @Test
    void aDecisionFromBeforeAMoveIsStale() {
        put(acme.id(), true, new BillGroupChoice(newGroup(), MARCH.from()));

        assertThat(done(store(granting(acme, march(acme)))).stale()).containsExactly(acme.id());
    }

    @Test
    void aDecisionOnADeletedClientDoesNotFitItsSuccessor() {
        done(clients.delete(acme.id(), ALWAYS));
        put(acme.id(), false, BillGroupChoice.NONE);

        assertThat(done(store(granting(acme, march(acme)))).stale()).containsExactly(acme.id());
    }

    @Test
    void aClientWhoseRowIsLockedIsStaleAtOnceAndTheRestOfTheBatchIsStored() throws SQLException {
        Client other = newClient();

        try (Connection holder = transaction("select from client where id = '" + acme.id() + "' for update")) {
            assertThat(done(store(granting(acme, march(acme)), granting(other, march(other))))
                            .stale())
                    .containsExactly(acme.id());
            holder.rollback();
        }

        assertThat(discountsOf(other)).hasSize(1);
    }

    @Test
    void aSubmissionThatWasRefusedCannotBeGrantedLater() {
        Submission submission = march(acme);
        Verdict refusal = Verdict.on(
                submission,
                List.of(Violation.error("OVERLAPS_BILL_CYCLE", "#/items/0", "Since voided.")),
                Clocks.SYSTEM.instant());
        done(store(deciding(acme, Decisions.Decision.of(submission, refusal))));

        assertThat(done(store(granting(acme, submission))).stale()).containsExactly(acme.id());
        assertThat(discountsOf(acme)).isEmpty();
        assertThat(done(queries.snapshot(new Snapshot.Request(List.of(), List.of(submission.submissionId()))))
                        .standingVerdicts())
                .containsExactly(refusal);
    }

    @Test
    void aClientRefusesOverlappingGrantsItselfAndTheRestOfTheBatchIsStored() {
        Client other = newClient();

        Decisions.Receipt receipt =
                done(store(granting(acme, march(acme), march(acme)), granting(other, march(other))));

        assertThat(receipt.refused()).containsExactly(acme.id());
        assertThat(discountsOf(acme)).isEmpty();
        assertThat(discountsOf(other)).hasSize(1);
    }

    @Test
    void anOverlapThatOnlyTheConstraintSeesCostsOnlyThatClient() throws SQLException {
        Client other = newClient();
        CompletableFuture<Decisions.Receipt> receipt;

        try (Connection byHand = transaction("""
                insert into discount (client_id, service, type, from_day, id, percent, order_id)
                values ('%s', 'INTERNET', 'LOYALTY', '2027-03-15', gen_random_uuid(), 5, gen_random_uuid())""".formatted(acme.id()))) {
            receipt = store(granting(acme, march(acme)), granting(other, march(other)))
                    .subscribeAsCompletionStage();
            awaitWaitingLock("locktype = 'transactionid'");
            byHand.commit();
        }

        assertThat(receipt)
                .succeedsWithin(DEADLINE)
                .extracting(Decisions.Receipt::refused)
                .isEqualTo(Set.of(acme.id()));
        assertThat(discountsOf(other)).hasSize(1);
    }

    @Test
    void everyFieldOfADiscountComesBackByEachRead() {
        FixedAmount monthly =
                new FixedAmount(new Money(new BigDecimal("12.34"), Currency.getInstance("EUR")), Per.MONTH);
        Submission order = order(acme, new OrderItem.Add(LOYALTY, new Terms(monthly), MARCH));
        List<Discount> granted = List.of(new Discount(
                DerivedIds.ofDiscount(order.submissionId(), 0),
                acme.id(),
                LOYALTY,
                new Terms(monthly),
                MARCH,
                order.orderId()));
        List<ClientQuery> query = ClientQuery.covering(List.of(order));

        done(store(granting(acme, order)));

        assertThat(discountsOf(acme)).isEqualTo(granted);
        assertThat(done(queries.snapshot(new Snapshot.Request(query, List.of())))
                        .clients()
                        .get(0)
                        .discounts())
                .isEqualTo(granted);
        assertThat(done(queries.statement(new GroupDays(acme.membership().group(), MARCH), new PageRequest<>(10, null)))
                        .items())
                .isEqualTo(granted);
    }

    @Test
    void aFailureOfAnUnknownKindMakesOnlyItsOwnClientWait() throws SQLException {
        Client other = newClient();
        commit(
                "create function fail() returns trigger language plpgsql as $$ begin raise 'A new fault'; end $$",
                "create trigger fail before insert on discount for each row when (new.client_id = '%s') execute function fail()"
                        .formatted(acme.id()));
        try {
            Decisions.Receipt receipt = done(store(granting(acme, march(acme)), granting(other, march(other))));

            assertThat(receipt.stale()).containsExactly(acme.id());
            assertThat(discountsOf(other)).hasSize(1);
        } finally {
            commit("drop function fail cascade");
        }
    }
}
