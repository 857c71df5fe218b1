package dev.discountdesk.client.application;

import static dev.discountdesk.contracts.value.ServiceCode.EVERY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.persistence.DiscountFilter;
import dev.discountdesk.client.persistence.PricingDiscounts;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Discounts on every service, and discounts that move from one service to another. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class EveryServiceTest extends GuardFixture {
    private static final Track ON_EVERY = new Track(EVERY, LOYALTY.type());
    private static final Track ON_TV = track("TV", "LOYALTY");
    private static final Period APRIL = new Period(LocalDate.of(2027, 4, 1), LocalDate.of(2027, 4, 30));
    private static final String CONSTRAINT = "every_service_does_not_overlap";

    @ParameterizedTest
    @CsvSource({"*,TV", "TV,*"})
    void theDatabaseRefusesOneSharedDayAndTakesTheNext(String first, String second) throws SQLException {
        commit(insertOf(acme, track(first, "LOYALTY"), MARCH));

        for (LocalDate shared : List.of(MARCH.from(), MARCH.lastDay())) {
            assertThatThrownBy(() -> commit(insertOf(acme, track(second, "LOYALTY"), Period.of(shared))))
                    .hasMessageContaining(CONSTRAINT);
        }
        commit(insertOf(acme, track(second, "LOYALTY"), APRIL), insertOf(acme, track(second, "OTHER"), MARCH));
        assertThatThrownBy(() -> commit("update discount set from_day = '2027-03-31' where from_day = '2027-04-01'"
                        + " and client_id = '" + acme.id() + "'"))
                .hasMessageContaining(CONSTRAINT);
    }

    @ParameterizedTest
    @CsvSource({"*,TV", "TV,*"})
    void ofTwoInsertsThatRaceTheDatabaseRefusesTheLater(String first, String second) throws SQLException {
        CompletableFuture<Void> later;

        try (Connection earlier = transaction(insertOf(acme, track(first, "LOYALTY"), MARCH))) {
            later = CompletableFuture.runAsync(() -> {
                try {
                    commit(insertOf(acme, track(second, "LOYALTY"), MARCH));
                } catch (SQLException refusal) {
                    throw new IllegalStateException(refusal);
                }
            });
            awaitWaitingLock("locktype = 'transactionid'");
            earlier.commit();
        }

        assertThat(later).failsWithin(DEADLINE).withThrowableThat().withMessageContaining(CONSTRAINT);
    }

    @Test
    void aDecisionThatOverlapsItIsRefusedForThatClientAlone() {
        Client other = newClient();
        grant(acme, tenPercent(ON_EVERY, MARCH));

        Decisions.Receipt receipt = done(store(granting(reread(acme), march(acme)), granting(other, march(other))));

        assertThat(receipt.refused()).containsExactly(acme.id());
        assertThat(discountsOf(other)).hasSize(1);
    }

    @Test
    void oneOrderReplacesTheNamedServicesByEveryService() {
        grant(acme, tenPercent(LOYALTY, MARCH), tenPercent(ON_TV, MARCH));

        grant(
                acme,
                new OrderItem.End(LOYALTY, MARCH.from()),
                new OrderItem.End(ON_TV, MARCH.from()),
                tenPercent(ON_EVERY, MARCH));

        assertThat(discountsOf(acme)).extracting(Discount::track).containsExactly(ON_EVERY);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 60})
    void reachesSeeAcrossEveryServiceBothWays(int otherTypes) {
        Track staff = track("*", "STAFF");
        grant(
                acme,
                IntStream.range(0, otherTypes)
                        .mapToObj(n -> tenPercent(track("TV", "T" + n), APRIL))
                        .toArray(OrderItem[]::new));
        grant(acme, tenPercent(staff, MARCH), tenPercent(LOYALTY, MARCH), tenPercent(ON_TV, MARCH));

        assertThat(reached(ON_TV.service(), staff.type())).containsExactly(staff);
        assertThat(reached(ON_TV.service(), null)).containsExactly(staff, ON_TV);
        assertThat(reached(EVERY, LOYALTY.type())).containsExactly(LOYALTY, ON_TV);
        assertThat(reached(EVERY, null)).containsExactly(staff, LOYALTY, ON_TV);
    }

    @Test
    void listsStatementsAndPricingShowItOnAnyService() {
        grant(acme, tenPercent(ON_EVERY, MARCH), tenPercent(track("TV", "OTHER"), MARCH));
        ClientQuery query = new ClientQuery(acme.id(), List.of(new ClientQuery.Reach(LOYALTY.service(), null, MARCH)));

        Page<Discount> listed = done(queries.discounts(
                new DiscountFilter(acme.id(), LOYALTY.service(), null, null), new PageRequest<>(10, null)));
        Page<Discount> statement =
                done(queries.statement(new GroupDays(acme.membership().group(), MARCH), new PageRequest<>(1, null)));
        List<ClientFacts> priced = done(queries.pricingFacts(
                        List.of(PackedFacts.Query.of(query)), new PricingDiscounts.Scope(10, false)))
                .orElseThrow()
                .unpack();

        assertThat(listed.items()).extracting(Discount::track).containsExactly(ON_EVERY);
        assertThat(statement.items()).isEqualTo(listed.items());
        assertThat(priced.get(0).discounts()).isEqualTo(listed.items());
    }

    @Test
    void aMoveStoresTheRestOfTheDaysWithTheSameTerms() {
        Terms onUsage = new Terms(Percent.parse("10"), Set.of(ChargeKind.USAGE, ChargeKind.ONE_TIME));
        grant(acme, new OrderItem.Add(LOYALTY, onUsage, MARCH));
        Discount first = discountsOf(acme).get(0);

        grant(acme, new OrderItem.Move(LOYALTY, MARCH.lastDay().minusDays(1), null, ON_TV.service(), APRIL.from()));

        List<Discount> after = discountsOf(acme);
        assertThat(after).extracting(Discount::terms).containsExactly(onUsage, onUsage);
        assertThat(after).extracting(Discount::continues).containsExactly(null, first.id());
        assertThat(after)
                .extracting(discount -> discount.period().toString())
                .containsExactly("2027-03-01 to 2027-03-29", "2027-04-01 to 2027-04-02");
    }

    @Test
    void theValidatorLearnsWhereDaysWereGrantedAfterTheyWereMovedWhole() {
        grant(acme, tenPercent(LOYALTY, MARCH));
        Discount first = discountsOf(acme).get(0);
        grant(acme, new OrderItem.Move(LOYALTY, MARCH.from(), null, null, APRIL.from()));
        grant(
                acme,
                new OrderItem.Move(
                        LOYALTY, APRIL.from(), null, null, MARCH.from().plusDays(3)));
        ClientQuery query = new ClientQuery(acme.id(), List.of(new ClientQuery.Reach(EVERY, LOYALTY.type(), MARCH)));

        String sent = Json.write(done(queries.snapshot(new Snapshot.Request(List.of(query), List.of()))));

        assertThat(Json.read(sent, Snapshot.class).clients().get(0).discounts())
                .extracting(Discount::origin)
                .containsExactly(new Discount.Origin(first.id(), first.track().service(), 3));
        assertThat(Json.write(discountsOf(acme))).doesNotContain("origin", "grantId");
    }

    @Test
    void aMoveIntoALockedCycleIsStale() {
        grant(acme, tenPercent(LOYALTY, APRIL));
        done(fence.put(new FenceRow(Ids.next(), acme.membership().group(), MARCH, revision + 1, false)));

        assertThat(grant(acme, new OrderItem.Move(LOYALTY, APRIL.from(), null, ON_TV.service(), MARCH.lastDay()))
                        .cyclesHit())
                .hasSize(1);
        assertThat(discountsOf(acme)).extracting(Discount::period).containsExactly(APRIL);
    }

    private List<Track> reached(ServiceCode service, @Nullable DiscountType type) {
        ClientQuery query = new ClientQuery(acme.id(), List.of(new ClientQuery.Reach(service, type, MARCH)));
        return done(queries.snapshot(new Snapshot.Request(List.of(query), List.of())))
                .clients()
                .get(0)
                .discounts()
                .stream()
                .map(Discount::track)
                .toList();
    }
}
