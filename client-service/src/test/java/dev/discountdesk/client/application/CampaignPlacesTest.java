package dev.discountdesk.client.application;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.policy.application.Policies;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.Clocks;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class CampaignPlacesTest extends GuardFixture {
    private final Track launch = track("INTERNET", UUID.randomUUID().toString());
    private final Set<DiscountType> ofLaunch = Set.of(launch.type());

    @Inject
    Policies policies;

    private @Nullable UUID policyRevision;

    @AfterEach
    void allowEverythingAgain() {
        done(policies.replace(DiscountPolicy.EMPTY, ALWAYS, Caller.ANONYMOUS));
    }

    @Test
    void fortyClientsRaceForSevenPlaces() {
        limitTo(7);
        List<Client> racers = Stream.generate(this::newClient).limit(40).toList();

        Decisions.Receipt race = done(Uni.join()
                        .all(racers.stream()
                                .map(client -> storing(Formats.NEWEST, wanting(client)))
                                .toList())
                        .andFailFast())
                .stream()
                .reduce(Decisions.Receipt::and)
                .orElseThrow();
        // A client that found the campaign locked for too long is stale as well, and its validator tries again.
        Set<ClientId> losers = staleOf(racers.stream()
                .filter(client -> !race.covers(client.id()))
                .map(this::wanting)
                .toArray(Decisions.OfClient[]::new));

        assertThat(losers).hasSize(33);
        assertThat(placesTaken()).isEqualTo(7);
    }

    @Test
    void aFullCampaignMakesOnlyTheOrdersThatWantedItStale() {
        limitTo(1);
        Client late = newClient();
        Client other = newClient();

        assertThat(staleOf(wanting(acme), wanting(late), granting(other, march(other))))
                .containsExactly(late.id());
        assertThat(placesTaken()).isEqualTo(1);
    }

    @Test
    void aDecisionThatWaitsWhileTheLastPlaceIsTakenIsStale() throws SQLException {
        limitTo(1);
        CompletableFuture<Decisions.Receipt> receipt;

        try (Connection taking = transaction(insertOf(newClient(), launch, MARCH))) {
            receipt = storing(Formats.NEWEST, wanting(acme)).subscribeAsCompletionStage();
            awaitWaitingLock("locktype = 'transactionid'", receipt::isDone);
            taking.commit();
        }

        assertThat(receipt).succeedsWithin(DEADLINE).matches(stored -> !stored.covers(acme.id()));
        assertThat(placesTaken()).isEqualTo(1);
    }

    @Test
    void aRefusalAsSoldOutIsStaleOnceAPlaceIsFree() {
        limitTo(1);
        staleOf(wanting(acme));
        Client late = newClient();
        assertThat(staleOf(refusedAsSoldOut(late))).isEmpty();

        assertThat(staleOf(ending(acme, MARCH.from()), refusedAsSoldOut(late))).containsExactly(late.id());
        assertThat(placesTaken()).isZero();
    }

    @Test
    void aClientHoldsOnePlaceUntilItsLastDiscountIsRemovedWhole() {
        limitTo(1);
        LocalDate later = MARCH.lastDay().plusDays(9);
        staleOf(granting(acme, order(acme, tenPercent(launch, MARCH), tenPercent(launch, Period.of(later)))));
        assertThat(placesTaken()).isEqualTo(1);

        assertThat(staleOf(ending(acme, later))).isEmpty();
        assertThat(staleOf(ending(acme, MARCH.lastDay()))).isEmpty();
        assertThat(placesTaken()).isEqualTo(1);

        assertThat(staleOf(ending(acme, MARCH.from()), wanting(newClient()))).isEmpty();
        assertThat(placesTaken()).isEqualTo(1);
    }

    @Test
    void aLimitThatIsSetLaterCountsThoseWhoHaveTheTypeAlready() throws SQLException {
        Track onTv = new Track(new ServiceCode("TV"), launch.type());
        commit(insertOf(acme, launch, MARCH), insertOf(acme, onTv, MARCH), insertOf(newClient(), launch, MARCH));

        limitTo(2);
        assertThat(placesTaken()).isEqualTo(2);
        assertThat(staleOf(wanting(newClient()))).hasSize(1);

        limitTo(3);
        assertThat(staleOf(wanting(newClient()))).isEmpty();
    }

    @Test
    void aCampaignThatStaysLockedHoldsUpNoOtherType() throws SQLException {
        limitTo(5);
        Client other = newClient();

        try (Connection holder = transaction("select from campaign for update")) {
            assertThat(staleOf(wanting(acme), granting(other, march(other)))).containsExactly(acme.id());
            holder.rollback();
        }
        assertThat(discountsOf(other)).hasSize(1);
    }

    @Test
    void theLedgerTakesNoVerdictOfAnOlderFormatWhileThereIsACampaign() {
        limitTo(5);

        assertThat(done(storing(Formats.SECOND, wanting(acme))).stale()).containsExactly(acme.id());
        assertThat(placesTaken()).isZero();
    }

    private void limitTo(int clients) {
        ListedType type = new ListedType(launch.type(), null, null, null, null, null, null, null, clients, null, null);
        done(policies.replace(new DiscountPolicy(null, null, null, List.of(type)), ALWAYS, Caller.ANONYMOUS));
        policyRevision = requireNonNull(done(queries.snapshot(new Snapshot.Request(List.of(), List.of())))
                        .newPolicy())
                .revision();
    }

    private int placesTaken() {
        return done(queries.snapshot(new Snapshot.Request(List.of(), List.of(), policyRevision, ofLaunch)))
                .places()
                .get(0)
                .clients();
    }

    private Decisions.OfClient wanting(Client client) {
        return granting(client, order(client, tenPercent(launch, MARCH)));
    }

    private Decisions.OfClient ending(Client client, LocalDate from) {
        return granting(reread(client), order(client, new OrderItem.End(launch, from)));
    }

    private Decisions.OfClient refusedAsSoldOut(Client client) {
        Submission order = order(client, tenPercent(launch, MARCH));
        Verdict verdict = Verdict.on(
                order, List.of(Violation.error("SOLD_OUT", "#/items/0", "Sold out.")), Clocks.SYSTEM.instant());
        return new Decisions.OfClient(
                client.id(), client.version(), List.of(Decisions.Decision.of(order, verdict)), Set.of(), ofLaunch);
    }

    private Set<ClientId> staleOf(Decisions.OfClient... decisions) {
        Decisions.Receipt receipt = done(storing(Formats.NEWEST, decisions));
        assertThat(receipt.refused()).isEmpty();
        return receipt.stale();
    }

    private Uni<Decisions.Receipt> storing(int format, Decisions.OfClient... decisions) {
        return store.store(new Decisions(revision, List.of(decisions), policyRevision), format);
    }
}
