package dev.discountdesk.order.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random runs of orders, moves and reversals among them, are carried out on real discount books and undone again. */
class ReversalsPropertiesTest {
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 1);
    private static final int DAYS = 24;
    private static final List<ServiceCode> SERVICES = Stream.of("TV", "TV", "INTERNET", "INTERNET", "*")
            .map(ServiceCode::new)
            .toList();

    @Property(tries = 200, seed = "14")
    void aRunUndoneLatestFirstPassesBackThroughEveryState(@ForAll long seed) {
        World world = new World(new Random(seed), true);
        List<DiscountOrder> run = new ArrayList<>();
        List<Map<String, Terms>> before = new ArrayList<>();
        while (run.size() < 10) {
            Map<String, Terms> days = world.days();
            world.tryAnyOrder().ifPresent(order -> {
                run.add(order);
                before.add(days);
            });
        }

        for (int index = run.size() - 1; index >= 0; index--) {
            world.mustCarryOut(world.orders.undo(run.get(index)));
            assertThat(world.days()).isEqualTo(before.get(index));
        }
    }

    @Property(tries = 200, seed = "14")
    void aRunUndoneAsOneFileLeavesEveryDayAsItWas(@ForAll long seed, @ForAll boolean withMoves) {
        World world = new World(new Random(seed), withMoves);
        IntStream.range(0, 8).forEach(earlier -> world.tryAnyOrder());
        Map<String, Terms> before = world.days();
        List<DiscountOrder> run = world.latestFirst(10);

        if (withMoves) {
            // Days that go back over two of the run's orders at once may find their place taken until the second file.
            world.fileThatUndoes(run, Days.FIRST).forEach(world.orders::carryOut);
        }
        world.mustCarryOut(world.fileThatUndoes(run, Days.FIRST));

        assertThat(world.days()).isEqualTo(before);
        assertThat(world.fileThatUndoes(run, Days.FIRST)).isEmpty();
    }

    @Property(tries = 200, seed = "14")
    void undoingFromADayChangesNoEarlierDay(@ForAll long seed) {
        World world = new World(new Random(seed), true);
        List<DiscountOrder> run = world.latestFirst(8);
        LocalDate from = world.randomDay();
        Map<String, Terms> earlierDays = world.daysBefore(from);

        for (DiscountOrder order : run) {
            world.orders.undo(order, from, other -> false).forEach(world.orders::carryOut);
            assertThat(world.daysBefore(from)).isEqualTo(earlierDays);
        }
    }

    @Property(tries = 200, seed = "14")
    void anOrderThatIsUndoneFromADayIsMarkedAsReversed(@ForAll long seed) {
        Random random = new Random(seed);
        World world = new World(random, true);
        List<DiscountOrder> run = world.latestFirst(8);
        Collections.shuffle(run, random);

        for (DiscountOrder order : run) {
            LocalDate from = random.nextBoolean() ? Days.FIRST : world.randomDay();
            if (!world.orders.undo(order, from, other -> false).isEmpty()
                    && world.orders
                            .carryOut(world.orders.draftReversal(order, from))
                            .isPresent()) {
                assertThat(world.orders.reversed()).contains(order.id());
            }
        }
    }

    /** Every ADD has a percentage of its own, which tells the order that granted a day wherever the day has gone. */
    @Property(tries = 200, seed = "14")
    void inWhateverOrderARunIsUndoneNoDiscountOfAReversedOrderStands(@ForAll long seed) {
        Random random = new Random(seed);
        World world = new World(random, true);
        List<DiscountOrder> run = world.latestFirst(10);
        Collections.shuffle(run, random);
        List<Terms> takenBack = new ArrayList<>();

        for (DiscountOrder order : run) {
            for (OrderContent reversal : world.orders.undo(order)) {
                if (world.orders.carryOut(reversal).isPresent()) {
                    assertThat(world.orders.reversed()).contains(order.id());
                    order.content().items().stream()
                            .filter(OrderItem.Add.class::isInstance)
                            .forEach(item -> takenBack.add(((OrderItem.Add) item).terms()));
                }
            }
            assertThat(world.orders.discounts()).noneMatch(discount -> takenBack.contains(discount.terms()));
        }
    }

    /** A reversal that finds its place taken passes once the order that took it has been undone. */
    @Property(tries = 200, seed = "14")
    void aRunThatIsUndoneInAnyOrderUntilNothingIsLeftLeavesNoDiscount(@ForAll long seed) {
        Random random = new Random(seed);
        World world = new World(random, true);
        List<DiscountOrder> run = world.latestFirst(10);

        for (int round = 0; round < run.size() && !world.orders.discounts().isEmpty(); round++) {
            Collections.shuffle(run, random);
            run.forEach(order -> world.orders.undo(order).forEach(world.orders::carryOut));
        }

        assertThat(world.orders.discounts()).isEmpty();
    }

    private static final class World {
        private final Random random;
        private final ClientOrders orders = new ClientOrders();
        private final boolean withMoves;
        private int grants;

        World(Random random, boolean withMoves) {
            this.withMoves = withMoves;
            this.random = random;
        }

        Optional<DiscountOrder> tryAnyOrder() {
            List<DiscountOrder> validated = orders.validated();
            if (validated.isEmpty() || random.nextInt(4) > 0) {
                return orders.carryOut(randomContent());
            }
            return orders.undo(validated.get(random.nextInt(validated.size()))).stream()
                    .findFirst()
                    .flatMap(orders::carryOut);
        }

        List<DiscountOrder> latestFirst(int count) {
            List<DiscountOrder> run = new ArrayList<>();
            while (run.size() < count) {
                orders.carryOut(randomContent()).ifPresent(order -> run.add(0, order));
            }
            return run;
        }

        List<OrderContent> fileThatUndoes(List<DiscountOrder> latestFirst, LocalDate from) {
            Set<UUID> ids = latestFirst.stream().map(DiscountOrder::id).collect(Collectors.toSet());
            return latestFirst.stream()
                    .flatMap(order -> orders.undo(order, from, ids::contains).stream())
                    .toList();
        }

        void mustCarryOut(List<OrderContent> reversals) {
            reversals.forEach(reversal ->
                    assertThat(orders.carryOut(reversal)).as("%s", reversal).isPresent());
        }

        LocalDate randomDay() {
            return FIRST_DAY.plusDays(random.nextInt(DAYS));
        }

        /** The terms on each track and day, far enough to tell a discount that never ends. */
        Map<String, Terms> days() {
            return daysBefore(FIRST_DAY.plusDays(4L * DAYS));
        }

        Map<String, Terms> daysBefore(LocalDate end) {
            Map<String, Terms> days = new HashMap<>();
            for (Discount discount : orders.discounts()) {
                FIRST_DAY
                        .minusDays(DAYS)
                        .datesUntil(end)
                        .filter(discount.period()::contains)
                        .forEach(day -> days.put(discount.track() + " " + day, discount.terms()));
            }
            return days;
        }

        private OrderContent randomContent() {
            return ClientOrders.content(
                    null,
                    Stream.generate(this::randomItem)
                            .limit(random.nextInt(1, 4))
                            .toList());
        }

        private OrderItem randomItem() {
            Track track = new Track(
                    SERVICES.get(random.nextInt(SERVICES.size())),
                    new DiscountType(random.nextInt(3) == 0 ? "WELCOME" : "LOYALTY"));
            LocalDate from = randomDay();
            return switch (random.nextInt(withMoves ? 5 : 3)) {
                case 0, 1 -> new OrderItem.End(track, from);
                case 3, 4 ->
                    new OrderItem.Move(
                            track,
                            from,
                            null,
                            SERVICES.get(random.nextInt(4)),
                            random.nextBoolean() ? null : randomDay());
                default ->
                    new OrderItem.Add(
                            track,
                            newTerms(),
                            new Period(from, random.nextInt(6) == 0 ? null : from.plusDays(random.nextInt(10))));
            };
        }

        private Terms newTerms() {
            grants++;
            Percent percent = Percent.parse("%d.%03d".formatted(1 + grants / 1000, grants % 1000));
            return new Terms(percent, random.nextBoolean() ? null : Set.of(ChargeKind.USAGE));
        }
    }
}
