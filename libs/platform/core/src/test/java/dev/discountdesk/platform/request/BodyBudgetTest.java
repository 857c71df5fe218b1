package dev.discountdesk.platform.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.login.Caller;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BodyBudgetTest {
    private static final int MIB = 1 << 20;
    private static final Caller CRM = new Caller("1", "crm");
    private static final Caller SHOP = new Caller("2", "shop");

    private final BodyBudget budget = new BodyBudget(16 * MIB);

    @Test
    void aSmallBodyPassesWhenLargeOnesHaveFilledTheBudget() {
        assertThat(fill(Caller.ANONYMOUS, MIB)).hasSize(16);

        assertThat(budget.open(Caller.ANONYMOUS, 300).tryAdd(300)).isTrue();
        assertThat(budget.open(Caller.ANONYMOUS, MIB).tryAdd(300))
                .as("the start of a large body")
                .isFalse();
    }

    @Test
    void aBodyOfUnknownLengthIsSmallUntilItGrows() {
        fill(Caller.ANONYMOUS, MIB);
        BodyBudget.Claim chunked = budget.open(Caller.ANONYMOUS, 0);

        assertThat(chunked.tryAdd(BodyBudget.SMALL_BODY_BYTES)).isTrue();
        assertThat(chunked.tryAdd(1)).isFalse();
    }

    @Test
    void oneCallerLeavesRoomForAnotherWithBodiesOfAnySize() {
        assertThat(fill(CRM, MIB)).hasSize(8);
        fill(CRM, BodyBudget.SMALL_BODY_BYTES);

        assertThat(fill(SHOP, MIB)).hasSize(6);
        assertThat(budget.open(SHOP, 300).tryAdd(300)).isTrue();
    }

    @Test
    void whatIsReleasedCanBeUsedAgainOnce() {
        BodyBudget.Claim first = fill(CRM, MIB).get(0);

        first.release();
        first.release();

        assertThat(fill(CRM, MIB)).hasSize(1);
    }

    @Test
    void aCallerMayHaveOnlySoManySlowBodies() {
        List<BodyBudget.Claim> slow = Stream.generate(() -> budget.open(CRM, 300))
                .limit(BodyBudget.MAX_SLOW_BODIES_PER_CALLER)
                .toList();
        assertThat(slow).allMatch(BodyBudget.Claim::tryMarkSlow);

        assertThat(slow.get(0).tryMarkSlow()).as("one that is counted already").isTrue();
        assertThat(budget.open(CRM, 300).tryMarkSlow()).isFalse();
        assertThat(budget.open(SHOP, 300).tryMarkSlow()).isTrue();
        slow.get(0).release();
        assertThat(budget.open(CRM, 300).tryMarkSlow()).isTrue();
    }

    private List<BodyBudget.Claim> fill(Caller caller, int size) {
        return Stream.generate(() -> budget.open(caller, size))
                .takeWhile(claim -> claim.tryAdd(size))
                .toList();
    }
}
