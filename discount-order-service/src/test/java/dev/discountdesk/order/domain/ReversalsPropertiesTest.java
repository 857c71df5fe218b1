package dev.discountdesk.order.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random runs of orders, reversals among them, are carried out on real discount books and undone again. */
class ReversalsPropertiesTest {
    private static final ClientId CLIENT = new ClientId("ACME");
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 1);
    private static final int DAYS = 24;
    private static final Stamp STAMP = new Stamp(Instant.EPOCH, "clerk", "id-of-clerk");
    private static final List<Track> TRACKS = Stream.of("LOYALTY", "WELCOME")
            .map(type -> new Track(new ServiceCode("TV"), new DiscountType(type)))
            .toList();

    @Property(tries = 400, seed = "14")
    void aRunUndoneLatestFirstPassesBackThroughEveryState(@ForAll long seed) {
        World world = new World(new Random(seed));
        List<DiscountOrder> run = new ArrayList<>();
        List<Map<String, DiscountValue>> before = new ArrayList<>();
        while (run.size() < 10) {
            Map<String, DiscountValue> days = world.days();
            world.tryAnyOrder().ifPresent(order -> {
                run.add(order);
                before.add(days);
            });
        }

        for (int index = run.size() - 1; index >= 0; index--) {
            world.undo(run.get(index), other -> false)
                    .forEach(reversal -> assertThat(world.carryOut(reversal))
                            .as("%s", reversal)
                            .isPresent());
            assertThat(world.days()).isEqualTo(before.get(index));
        }
    }

    @Property(tries = 400, seed = "14")
    void aRunUndoneAsOneFileLeavesEveryDayAsItWas(@ForAll long seed) {
        World world = new World(new Random(seed));
        IntStream.range(0, 8).forEach(earlier -> world.tryAnyOrder());
        Map<String, DiscountValue> before = world.days();
        List<DiscountOrder> run = new ArrayList<>();
        while (run.size() < 10) {
            world.carryOut(world.randomContent()).ifPresent(order -> run.add(0, order));
        }
        Set<UUID> ids = run.stream().map(DiscountOrder::id).collect(Collectors.toSet());
        Supplier<List<OrderContent>> file = () -> run.stream()
                .flatMap(order -> world.undo(order, ids::contains).stream())
                .toList();

        file.get()
                .forEach(reversal ->
                        assertThat(world.carryOut(reversal)).as("%s", reversal).isPresent());

        assertThat(world.days()).isEqualTo(before);
        assertThat(file.get()).isEmpty();
    }

    /** One client's discounts, and the orders that made them. */
    private static final class World {
        private final Random random;
        private final Map<UUID, Discount> discounts = new HashMap<>();
        private final Map<UUID, DiscountOrder> validated = new LinkedHashMap<>();

        World(Random random) {
            this.random = random;
        }

        Optional<DiscountOrder> tryAnyOrder() {
            if (validated.isEmpty() || random.nextInt(4) > 0) {
                return carryOut(randomContent());
            }
            DiscountOrder any = List.copyOf(validated.values()).get(random.nextInt(validated.size()));
            return undo(any, other -> false).stream().findFirst().flatMap(this::carryOut);
        }

        List<OrderContent> undo(DiscountOrder order, Predicate<UUID> undoneToo) {
            Reversals reversals = new Reversals(validated.values().stream()
                    .filter(each -> each.undoTrail().reverses() != null)
                    .map(each -> new Reversals.Earlier(
                            each, validated.get(each.undoTrail().reverses())))
                    .toList());
            Set<UUID> standing = reversals.affectedBy(order).stream()
                    .map(Discount::id)
                    .filter(discounts::containsKey)
                    .collect(Collectors.toSet());
            return reversals.undo(order, standing, undoneToo);
        }

        /** Gives nothing for an order that would be refused. */
        Optional<DiscountOrder> carryOut(OrderContent content) {
            DiscountOrder order = DiscountOrder.create(UUID.randomUUID(), content, null, STAMP)
                    .order();
            order.submit(UUID.randomUUID(), STAMP);
            List<DiscountChange> changes;
            try {
                changes = new DiscountBook(discounts.values()).apply(order.awaitedSubmission());
            } catch (IllegalStateException refused) {
                return Optional.empty();
            }
            for (DiscountChange change : changes) {
                discounts.remove(change.discount().id());
                Optional<Discount> left = change instanceof DiscountChange.Ended ended
                        ? ended.remainder()
                        : Optional.of(change.discount());
                left.ifPresent(discount -> discounts.put(discount.id(), discount));
            }
            order.apply(Verdict.on(order.awaitedSubmission(), List.of(), changes, STAMP.at()));
            validated.put(order.id(), order);
            return Optional.of(order);
        }

        OrderContent randomContent() {
            return new OrderContent(
                    CLIENT,
                    null,
                    null,
                    Stream.generate(this::randomItem)
                            .limit(random.nextInt(1, 4))
                            .toList());
        }

        private OrderItem randomItem() {
            Track track = TRACKS.get(random.nextInt(TRACKS.size()));
            LocalDate from = FIRST_DAY.plusDays(random.nextInt(DAYS));
            if (random.nextBoolean()) {
                return new OrderItem.End(track, from);
            }
            LocalDate to = random.nextInt(6) == 0 ? null : from.plusDays(random.nextInt(10));
            return new OrderItem.Add(
                    track, Percent.parse(Integer.toString(random.nextInt(1, 100))), new Period(from, to));
        }

        /** The value on each track and day, far enough to tell a discount that never ends. */
        Map<String, DiscountValue> days() {
            Map<String, DiscountValue> days = new TreeMap<>();
            for (Discount discount : discounts.values()) {
                FIRST_DAY
                        .datesUntil(FIRST_DAY.plusDays(DAYS + 12))
                        .filter(discount.period()::contains)
                        .forEach(day -> days.put(discount.track() + " " + day, discount.value()));
            }
            return days;
        }
    }
}
