package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A service with more than 50 discounts is read another way, which must find the same. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class SnapshotsTest extends GuardFixture {
    private static final LocalDate FIRST = MARCH.from();
    private static final LocalDate LAST = MARCH.lastDay();

    @ParameterizedTest
    @ValueSource(ints = {0, 44, 45, 200})
    void aReachFindsWhatSharesADayWithItHoweverLongThePastIs(int pastDiscounts) {
        List<OrderItem> inMarch = List.of(
                add("A", new Period(FIRST.minusDays(9), FIRST)),
                add("A", new Period(LAST, null)),
                add("C", new Period(FIRST.minusYears(9), null)),
                add("D", Period.of(FIRST.plusDays(9))));
        Stream<OrderItem> beside =
                Stream.of(add("B", Period.of(FIRST.minusDays(1))), add("B", Period.of(LAST.plusDays(1))));
        Stream<OrderItem> past =
                IntStream.range(0, pastDiscounts).mapToObj(n -> add("A", Period.of(FIRST.minusDays(10L + n))));
        OrderItem[] all = Stream.of(inMarch.stream(), beside, past)
                .flatMap(items -> items)
                .toArray(OrderItem[]::new);

        assertThat(done(store(granting(acme, order(acme, all)))).refused()).isEmpty();

        assertThat(foundInMarch(null)).isEqualTo(inMarch);
        assertThat(foundInMarch(new DiscountType("A"))).isEqualTo(inMarch.subList(0, 2));
        assertThat(foundInMarch(new DiscountType("B"))).isEmpty();
    }

    private List<OrderItem> foundInMarch(@Nullable DiscountType type) {
        ClientQuery query = new ClientQuery(acme.id(), List.of(new ClientQuery.Reach(LOYALTY.service(), type, MARCH)));
        List<Discount> found = done(queries.snapshot(new Snapshot.Request(List.of(query), List.of())))
                .clients()
                .get(0)
                .discounts();
        return found.stream()
                .map(discount -> add(discount.track().type().value(), discount.period()))
                .toList();
    }

    private static OrderItem add(String type, Period days) {
        return new OrderItem.Add(
                new Track(LOYALTY.service(), new DiscountType(type)), new Terms(Percent.parse("10")), days);
    }
}
