package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.client.erasure.application.Erasures;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ErasedClientGuardTest extends GuardFixture {
    @Inject
    Erasures erasures;

    @Test
    void aGrantThatWasDecidedBeforeTheErasureIsStale() {
        Decisions.OfClient decided = granting(acme, march(acme));

        done(erasures.erase(acme.id(), ALWAYS, "admin"));

        assertThat(done(store(decided)).stale()).containsExactly(acme.id());
        assertThat(discountsOf(acme)).isEmpty();
    }

    @Test
    void aValidatorThatWouldOverlookTheErasureIsNotShownTheClientAndStoresNothing() {
        Snapshot.Request request = new Snapshot.Request(ClientQuery.covering(List.of(march(acme))), List.of());
        assertThat(done(queries.snapshot(request)).format()).isLessThan(Formats.THIRD);

        done(erasures.erase(acme.id(), ALWAYS, "admin"));

        Snapshot snapshot = Json.read(Json.write(done(queries.snapshot(request))), Snapshot.class);
        assertThat(snapshot.clients().get(0).wasErased()).isTrue();
        assertThat(snapshot.format()).isEqualTo(Formats.THIRD);
        assertThat(snapshot.clients().get(0).format()).as("for pricing").isLessThan(Formats.THIRD);
        Decisions batch = new Decisions(revision, List.of(granting(reread(acme), march(acme))));
        assertThat(done(store.store(batch, Formats.SECOND)).stale()).containsExactly(acme.id());
    }
}
