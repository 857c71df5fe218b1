package dev.discountdesk.client.application;

import static dev.discountdesk.contracts.value.ServiceCode.EVERY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.persistence.PricingDiscounts;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packing writes once what clients share, and gives no client anything of another's. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class PricingFactsTest extends GuardFixture {
    private final BillGroup group = newGroup();

    @Test
    void eachClientGetsItsOwnDiscountsWhole() {
        List<Client> four = Stream.generate(this::member).limit(4).toList();
        grant(four.get(0), tenPercent(LOYALTY, MARCH));
        grant(
                four.get(1),
                tenPercent(LOYALTY, new Period(MARCH.lastDay(), null)),
                tenPercent(track("*", "STAFF"), MARCH));
        grant(
                four.get(2),
                new OrderItem.Add(LOYALTY, new Terms(Percent.parse("10"), Set.of(ChargeKind.USAGE)), MARCH),
                credit(track("INTERNET", "GOODWILL"), Per.ONCE, MARCH.from()));

        PackedFacts packed = read(10, query(four, LOYALTY.service())).orElseThrow();

        assertThat(packed.clients()).hasSize(1);
        assertThat(packed.discounts().kinds()).hasSize(4);
        Map<ClientId, ClientFacts> found = unpacked(packed);
        assertThat(four).allSatisfy(client -> {
            assertThat(found.get(client.id()).discounts()).isEqualTo(discountsOf(client));
            assertThat(found.get(client.id()).version())
                    .isEqualTo(reread(client).version());
        });
        assertThat(read(5, query(four, LOYALTY.service()))).isPresent();
        assertThat(read(4, query(four, LOYALTY.service()))).isEmpty();
    }

    @Test
    void clientsThatDifferInAnyFactAreToldApart() throws SQLException {
        Client plain = member();
        Client disabled = put(newId(), false, new BillGroupChoice(group, null));
        Client dollars = member();
        Client erased = member();
        commit(
                "update client set currency = 'USD' where id = '" + dollars.id() + "'",
                "update client set erased = true where id = '" + erased.id() + "'");

        Map<ClientId, ClientFacts> found =
                unpacked(read(10, query(List.of(plain, disabled, dollars, erased, acme), LOYALTY.service()))
                        .orElseThrow());

        assertThat(Stream.of(plain, disabled, dollars, erased, acme).map(client -> found.get(client.id())))
                .map(facts -> facts.currency() + " " + facts.enabledServices() + facts.disabledServices() + " "
                        + facts.wasErased() + " "
                        + facts.billGroups().latest().group().equals(group))
                .containsExactly(
                        "EUR [INTERNET][] false true",
                        "EUR [][INTERNET] false true",
                        "USD [INTERNET][] false true",
                        "EUR [INTERNET][] true true",
                        "EUR [INTERNET][] false false");
    }

    @Test
    void clientsThatJoinedOneGroupOnOneDayKeepTheGroupsThatTheyLeft() {
        List<Client> moved = List.of(acme, newClient());
        moved.forEach(client -> put(client.id(), true, new BillGroupChoice(group, MARCH.from())));

        Map<ClientId, ClientFacts> found = unpacked(read(10, query(moved)).orElseThrow());

        assertThat(moved)
                .allSatisfy(
                        client -> assertThat(found.get(client.id()).billGroups().memberships())
                                .map(GroupDays::group)
                                .containsExactly(client.membership().group(), group));
    }

    @Test
    void aDiscountInTwoReachesComesOnceAndAnUnknownClientNotAtAll() {
        grant(acme, tenPercent(LOYALTY, MARCH), tenPercent(track("*", "STAFF"), MARCH));
        PackedFacts.Query unknown = new PackedFacts.Query(List.of(newId()), List.of());

        Map<ClientId, ClientFacts> found = unpacked(read(10, query(List.of(acme), LOYALTY.service(), EVERY), unknown)
                .orElseThrow());

        assertThat(found).containsOnlyKeys(acme.id());
        assertThat(found.get(acme.id()).discounts()).hasSize(2).isEqualTo(discountsOf(acme));
    }

    private Client member() {
        return put(newId(), true, new BillGroupChoice(group, null));
    }

    private static ClientId newId() {
        return new ClientId(UUID.randomUUID().toString());
    }

    private static PackedFacts.Query query(List<Client> asked, ServiceCode... services) {
        return new PackedFacts.Query(
                asked.stream().map(Client::id).toList(),
                Stream.of(services)
                        .map(service -> new ClientQuery.Reach(service, null, MARCH))
                        .toList());
    }

    private Optional<PackedFacts> read(int limit, PackedFacts.Query... asked) {
        return done(queries.pricingFacts(List.of(asked), new PricingDiscounts.Scope(limit, false)));
    }

    /** As billing-service gets them. */
    private static Map<ClientId, ClientFacts> unpacked(PackedFacts packed) {
        return Json.read(Json.write(packed), PackedFacts.class).unpack().stream()
                .collect(Collectors.toMap(ClientFacts::id, facts -> facts));
    }
}
