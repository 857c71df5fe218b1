package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.persistence.PricingDiscounts;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A credit that lasts until it is used can pay any later bill, so every later day is at stake. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class CreditsTest extends GuardFixture {
    private static final LocalDate NEW_YEAR = LocalDate.of(2027, 1, 1);

    @Test
    void aLaterLockedCycleKeepsItFromBeingAddedButNotACreditForOneCycle() {
        lockMarchOf(acme.membership().group());

        assertThat(grant(acme, credit(LOYALTY, Per.UNTIL_USED, NEW_YEAR)).cyclesHit())
                .hasSize(1);
        assertThat(grant(acme, credit(LOYALTY, Per.ONCE, NEW_YEAR)).covers(acme.id()))
                .isTrue();
        assertThat(grant(acme, credit(LOYALTY, Per.UNTIL_USED, MARCH.lastDay().plusDays(1)))
                        .covers(acme.id()))
                .isTrue();
    }

    @Test
    void aLaterLockedCycleKeepsItFromBeingEndedThoughTheClientHasChangedItsGroup() {
        grant(acme, credit(LOYALTY, Per.UNTIL_USED, NEW_YEAR));
        BillGroup next = newGroup();
        put(acme.id(), true, new BillGroupChoice(next, MARCH.from()));
        lockMarchOf(next);
        put(acme.id(), true, new BillGroupChoice(newGroup(), MARCH.lastDay().plusDays(1)));

        assertThat(grant(acme, new OrderItem.End(LOYALTY, NEW_YEAR)).cyclesHit())
                .hasSize(1);
        assertThat(discountsOf(acme)).hasSize(1);
    }

    @Test
    void pricingGetsEarlierCreditsThatLastOnlyIfItAsks() {
        Track onEvery = track("*", "GOODWILL");
        grant(
                acme,
                credit(LOYALTY, Per.UNTIL_USED, NEW_YEAR),
                credit(onEvery, Per.UNTIL_USED, NEW_YEAR),
                credit(track("TV", "LOYALTY"), Per.UNTIL_USED, NEW_YEAR),
                credit(LOYALTY, Per.ONCE, NEW_YEAR.plusDays(1)),
                credit(LOYALTY, Per.UNTIL_USED, MARCH.lastDay().plusDays(1)));

        assertThat(pricedInMarch(false)).isEmpty();
        assertThat(pricedInMarch(true)).extracting(Discount::track).containsExactly(onEvery, LOYALTY);
    }

    @Test
    void onlyCreditsAreListedAndFoundAsSuch() {
        grant(
                acme,
                credit(LOYALTY, Per.ONCE, NEW_YEAR),
                credit(LOYALTY, Per.UNTIL_USED, NEW_YEAR.plusDays(1)),
                tenPercent(LOYALTY, MARCH));
        List<Discount> all = discountsOf(acme);

        assertThat(done(queries.credits(acme.id(), new PageRequest<>(10, null))).items())
                .isEqualTo(all.subList(0, 2));
        assertThat(done(queries.credit(all.get(1).id()))).contains(all.get(1));
        assertThat(done(queries.credit(all.get(2).id()))).isEmpty();
    }

    private void lockMarchOf(BillGroup group) {
        done(fence.put(new FenceRow(Ids.next(), group, MARCH, revision + 1, false)));
    }

    private List<Discount> pricedInMarch(boolean withEarlierCredits) {
        ClientQuery query = new ClientQuery(acme.id(), List.of(new ClientQuery.Reach(LOYALTY.service(), null, MARCH)));
        return done(queries.pricingFacts(
                        List.of(PackedFacts.Query.of(query)), new PricingDiscounts.Scope(10, withEarlierCredits)))
                .orElseThrow()
                .unpack()
                .get(0)
                .discounts();
    }
}
