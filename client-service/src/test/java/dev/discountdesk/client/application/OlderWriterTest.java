package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** During a rollout, a validator or a replica of the previous version still stores decisions. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class OlderWriterTest extends GuardFixture {
    @Test
    void onlyTheClientThatHasWhatItWouldOverlookWaits() {
        Client plain = newClient();
        grant(acme, tenPercent(track("*", "STAFF"), MARCH));
        Decisions batch =
                new Decisions(revision, List.of(granting(reread(acme), march(acme)), granting(plain, march(plain))));

        assertThat(done(store.store(batch, Formats.SECOND)).stale()).containsExactly(acme.id());
        assertThat(discountsOf(plain)).hasSize(1);
    }

    @Test
    void itCannotEndADiscountAndStoreTheRestWithoutItsKindsOfCharge() {
        grant(acme, new OrderItem.Add(LOYALTY, new Terms(Percent.parse("10"), Set.of(ChargeKind.USAGE)), MARCH));

        assertThatThrownBy(() -> commit(
                        "delete from discount where client_id = '" + acme.id() + "'",
                        insertOf(acme, LOYALTY, Period.of(MARCH.from())),
                        "insert into decision values (gen_random_uuid(), gen_random_uuid(), 1, '%s', '[]', now())"
                                .formatted(acme.id())))
                .hasMessageContaining("Finish the rollout");
    }
}
