package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.Service;
import dev.discountdesk.client.domain.Services;
import dev.discountdesk.client.imports.application.ClientEntry;
import dev.discountdesk.client.imports.application.ClientFile;
import dev.discountdesk.client.imports.application.ClientImports;
import dev.discountdesk.client.imports.application.ClientRow;
import dev.discountdesk.client.imports.application.ImportResult;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.spreadsheets.read.MalformedFileException;
import dev.discountdesk.spreadsheets.read.RowFaults;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class LargeClientsTest extends GuardFixture {
    @Inject
    ClientImports imports;

    @Test
    void aLongListOfServicesIsAnsweredFromItsDigestWhichFollowsEveryChange() throws SQLException {
        putServices(999);
        assertThat(factsOn("S7", "S998", "NONE").enabledServices())
                .extracting(ServiceCode::value)
                .containsExactlyInAnyOrder("S7", "S998");

        putServices(998);
        ClientFacts facts = factsOn("S7", "S998", "NONE");
        assertThat(facts.enabledServices()).containsExactly(new ServiceCode("S7"));
        assertThat(facts.disabledServices()).containsExactly(new ServiceCode("S998"));

        commit("update client set service_states = '{\"ONLY_HERE\": true}' where id = '" + acme.id() + "'");
        assertThat(factsOn("ONLY_HERE", "S7").enabledServices()).containsExactly(new ServiceCode("ONLY_HERE"));
    }

    @Test
    void fiveHundredPeriodsAmongFiveThousandTypesEachFindTheirOwn() throws SQLException {
        commit("""
                insert into discount (client_id, service, type, from_day, to_day, id, percent, order_id)
                select '%s', 'INTERNET', 'T' || n, date '1950-01-01' + n, date '1950-01-01' + n, gen_random_uuid(), 5,
                    gen_random_uuid()
                from generate_series(0, 4999) n""".formatted(acme.id()));
        List<Period> days = IntStream.range(0, 500)
                .mapToObj(n -> Period.of(LocalDate.of(1950, 1, 1).plusDays(10L * n)))
                .toList();
        ClientQuery.Reach everything = new ClientQuery.Reach(ServiceCode.EVERY, null, new Period(Days.FIRST, null));

        ClientFacts few = facts(days.stream()
                .map(day -> new ClientQuery.Reach(LOYALTY.service(), null, day))
                .toList());
        ClientFacts tooMany = facts(List.of(everything));

        assertThat(few.discounts()).extracting(Discount::period).containsExactlyInAnyOrderElementsOf(days);
        assertThat(few.cutReaches()).isEmpty();
        assertThat(tooMany.cutReaches()).containsExactly(everything);
        assertThat(tooMany.discounts())
                .hasSize(1001)
                .allMatch(discount -> discount.period().from().getYear() < 1953);
    }

    @Test
    void aPreviewOfMovesWaitsForNeitherTheFenceNorItsClientsAndStillForetellsARefusal() throws SQLException {
        done(fence.put(new FenceRow(Ids.next(), acme.membership().group(), MARCH, revision + 1, false)));

        try (Connection holder = transaction(
                "select pg_advisory_xact_lock(hashtextextended('calendar fence', 0))",
                "select from client where id = '" + acme.id() + "' for update")) {
            assertThat(done(imports.preview(movingOn(MARCH.lastDay().plusDays(1)))))
                    .extracting(ImportResult::created, ImportResult::updated, ImportResult::changed)
                    .containsExactly(0, 1, 1);
            assertThatThrownBy(() -> done(imports.preview(movingOn(MARCH.lastDay()))))
                    .isInstanceOf(MalformedFileException.class);
            holder.rollback();
        }
        assertThat(reread(acme).membership()).isEqualTo(acme.membership());
    }

    @Test
    void manyOneDayItemsDoNotRaiseOneAnothersShareOfARead() throws SQLException {
        commit("""
                insert into discount (client_id, service, type, from_day, id, percent, order_id)
                select '%s', 'INTERNET', 'T' || n, date '1950-01-01', gen_random_uuid(), 5, gen_random_uuid()
                from generate_series(1, 600) n""".formatted(acme.id()));

        ClientFacts facts = facts(IntStream.range(0, 500)
                .mapToObj(n -> new ClientQuery.Reach(
                        LOYALTY.service(), null, Period.of(MARCH.from().plusDays(2L * n))))
                .toList());

        assertThat(facts.discounts()).hasSize(20_000 / 500);
        assertThat(facts.cutReaches()).hasSize(500);
    }

    private ClientFile movingOn(LocalDate day) {
        RowFaults faults = new RowFaults();
        ClientEntry entry = new ClientEntry(acme.id(), 2);
        entry.add(
                new ClientRow(acme.id(), null, null, null, null, null, new BillGroupChoice(newGroup(), day), null),
                2,
                faults);
        return new ClientFile(List.of(entry), faults, List.of(), List.of(), List.of());
    }

    private void putServices(int count) {
        List<Service> services = IntStream.range(0, count)
                .mapToObj(n -> new Service(new ServiceCode("S" + n), "Line \"" + n + "\"", true))
                .toList();
        acme = done(clients.put(
                        acme.id(),
                        new ClientProfile("Acme", null, acme.currency(), new Services(services)),
                        BillGroupChoice.NONE,
                        ALWAYS))
                .client();
    }

    private ClientFacts factsOn(String... services) {
        return facts(Stream.of(services)
                .map(code -> new ClientQuery.Reach(new ServiceCode(code), LOYALTY.type(), MARCH))
                .toList());
    }

    private ClientFacts facts(List<ClientQuery.Reach> reaches) {
        return done(queries.snapshot(new Snapshot.Request(List.of(new ClientQuery(acme.id(), reaches)), List.of())))
                .clients()
                .get(0);
    }
}
