package dev.discountdesk.order.persistence;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.order.application.Dispatcher;
import dev.discountdesk.order.domain.Authors;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.domain.StoredList;
import dev.discountdesk.order.imports.domain.FileNotice;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.order.imports.persistence.ImportBatches;
import dev.discountdesk.order.imports.persistence.ImportTable;
import dev.discountdesk.order.imports.persistence.OrderImport;
import dev.discountdesk.order.persistence.PendingSubmissions.Pending;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.persistence.Embeddable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Stores a distinct value in every field, whatever fields there are, and reads it back by each route. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class StorageTest {
    private static final Track TRACK = new Track(new ServiceCode("TV"), new DiscountType("WELCOME"));
    private static final OrderItem.Add ITEM =
            new OrderItem.Add(TRACK, new Terms(Percent.parse("12.5")), Period.of(LocalDate.of(2027, 3, 1)));
    private static final List<Violation> REFUSAL =
            List.of(Violation.error("APPROVAL_REQUIRED", "#/items/0", "Too much."));
    private static final Stamp STAMP = new Stamp(Instant.parse("2027-01-10T09:00:00.123456Z"), "clerk", "id-of-clerk");
    private static final OrderContent CONTENT =
            new OrderContent(new ClientId("ACME"), "CRM-1", "Goodwill", List.of(ITEM), "ann@partner.example");

    @Inject
    Database database;

    @Inject
    OrderRepository orders;

    @Inject
    OrderHistory history;

    @Inject
    PendingSubmissions pending;

    @Inject
    ImportTable imports;

    @Inject
    ImportBatches batches;

    @Inject
    Dispatcher dispatcher;

    @Test
    void anOrderIsTheSameWhetherABatchOrHibernateWritesOrReadsIt() throws ReflectiveOperationException {
        DiscountOrder byBatch = distinct(DiscountOrder.State.INVALID);
        DiscountOrder byHibernate = distinct(DiscountOrder.State.VALIDATED);
        run(() -> orders.insertStatement(List.of(byBatch)).run().chain(() -> orders.persist(byHibernate)));

        for (DiscountOrder order : List.of(byBatch, byHibernate)) {
            assertSame(List.of(run(() -> orders.findById(order.id()))), order);
            assertSame(run(() -> orders.findAll(List.of(order.id()))), order);
            assertSame(run(() -> orders.readAll(List.of(order.id()))), order);
            assertSame(run(() -> orders.lockAll(List.of(order.id()))), order);
            assertSame(run(() -> orders.notAwaitingVerdict(List.of(order.id()))), order);
        }
    }

    @Test
    void anAwaitingOrderIsWholeWhenItIsReleasedOverdueOrDecided() throws ReflectiveOperationException {
        // The tests of the routes leave imports in the queue.
        run(() -> Sql.update("delete from import_batch"));
        DiscountOrder order = distinct(DiscountOrder.State.DRAFT);
        UUID importId = requireNonNull(order.importId());
        List<FileOrder> inFile = List.of(new FileOrder(CONTENT, List.of(7)));
        List<FileNotice> notices = List.of(new FileNotice("IGNORED_COLUMN", "Notes is not imported.", 1, "Notes"));
        run(() -> imports.persistAndFlush(new OrderImport(
                        importId,
                        new OrderFile(inFile, 3, List.of("Notes"), notices, List.of(), "digest"),
                        STAMP,
                        "trace"))
                .chain(() -> orders.insertStatement(List.of(order))
                        .and(batches.insertStatement(importId, List.of(order), inFile))
                        .run()));
        Pending expected = new Pending(order, "trace");

        assertSame(run(() -> batches.release(1000)), expected);
        run(() -> pending.insertStatement(List.of(expected)).run());
        assertSame(
                run(() -> pending.awaiting(List.of(Verdict.on(order.awaitedSubmission(), REFUSAL, STAMP.at())), 1000)),
                expected);
        // The other tests leave submissions pending too.
        run(() -> Sql.update(
                "update pending_submission set due_at = now() + case order_id when $1 then -1 else 1 end * interval '1 h'",
                order.id()));
        assertSame(run(() -> pending.takeOverdue(10, 1000)), expected);
        assertThat(run(() -> imports.progress(importId)).orElseThrow())
                .extracting("orders", "pending", "skipped", "ignoredColumns", "notices", "createdAt", "createdBy")
                .containsExactly(1, 1, 3, List.of("Notes"), notices, STAMP.at(), "clerk");
    }

    @Test
    void allThatAVerdictChangesIsStored() throws ReflectiveOperationException {
        for (List<Violation> violations : List.of(List.<Violation>of(), REFUSAL)) {
            DiscountOrder order = DiscountOrder.create(UUID.randomUUID(), CONTENT, null, STAMP)
                    .order();
            order.submit(UUID.randomUUID(), STAMP);
            run(() -> orders.insertStatement(List.of(order)).run());
            Discount found = distinct(DiscountOrder.State.VALIDATED).ended().get(0);

            order.apply(Verdict.on(
                    order.awaitedSubmission(),
                    violations,
                    List.of(new DiscountChange.Ended(found, found.period().from(), order.id())),
                    STAMP.at()));
            run(() -> orders.updateVerdictsStatement(List.of(order)).run());

            assertSame(run(() -> orders.readAll(List.of(order.id()))), order);
        }
    }

    @Test
    void anEntryOfTheHistoryIsReadAsItWasWritten() {
        OrderEvent event = new OrderEvent(
                UUID.randomUUID(),
                5,
                OrderEvent.Kind.EDITED,
                STAMP,
                2,
                new OrderEvent.Detail(CONTENT, REFUSAL, "Too generous", "Not wanted"));

        run(() -> history.insertStatement(List.of(event)).run());

        assertThat(run(() -> history.page(event.orderId(), new PageRequest<>(10, null)))
                        .items())
                .containsExactly(event);
    }

    @Test
    void anEditByAReplicaThatKnowsNoApprovalsWithdrawsTheApproval() throws ReflectiveOperationException {
        DiscountOrder order = distinct(DiscountOrder.State.INVALID);
        run(() -> orders.insertStatement(List.of(order)).run());

        run(() ->
                Sql.update("update discount_order set items = items, client_id = client_id where id = $1", order.id()));
        assertThat(run(() -> orders.findById(order.id())).approval().approvedBy())
                .isEqualTo("approvedBy");
        run(() ->
                Sql.update("update discount_order set items = replace(items, '12.5', '99') where id = $1", order.id()));
        assertThat(run(() -> orders.findById(order.id())).approval().approvedBy())
                .isNull();
    }

    @Test
    void anEntryOfTheReleaseHasAnUnknownAuthor() {
        UUID id = UUID.randomUUID();
        run(() -> Sql.update("insert into order_history values ($1, 1, 'CREATED', now(), 'clerk', 0, '{}')", id));

        assertThat(run(() -> history.authorsOf(List.of(id)))).containsEntry(id, Authors.UNKNOWN);
    }

    @Test
    void anUnreadableOrderIsNotPublishedButStaysPendingAndTheOthersAreSent() throws ReflectiveOperationException {
        DiscountOrder damaged = distinct(DiscountOrder.State.DRAFT);
        DiscountOrder sound = distinct(DiscountOrder.State.DRAFT);
        run(() -> orders.insertStatement(List.of(damaged, sound)).run());
        run(() -> Sql.update("update discount_order set items = '[{' where id = $1", damaged.id()));
        List<DiscountOrder> read = run(() -> orders.readAll(List.of(damaged.id(), sound.id())));

        run(() -> dispatcher
                .dispatchStatement(
                        read.stream().map(order -> new Pending(order, null)).toList())
                .run());

        assertThat(run(() -> Sql.list("select event_id from outbox", Row::uuid)))
                .contains(sound.submissionId())
                .doesNotContain(damaged.submissionId());
        assertThat(run(() -> Sql.update(
                        "delete from pending_submission where order_id in ($1, $2)", damaged.id(), sound.id())))
                .isEqualTo(2);
    }

    private static DiscountOrder distinct(DiscountOrder.State state) throws ReflectiveOperationException {
        Constructor<DiscountOrder> constructor = DiscountOrder.class.getDeclaredConstructor();
        constructor.setAccessible(true);
        DiscountOrder order = constructor.newInstance();
        AtomicInteger numbers = new AtomicInteger();
        for (Field field : DiscountOrder.class.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers())) {
                field.setAccessible(true);
                field.set(order, valueOf(field, state, numbers));
            }
        }
        return order;
    }

    private static @Nullable Object valueOf(Field field, DiscountOrder.State state, AtomicInteger numbers)
            throws ReflectiveOperationException {
        Class<?> type = field.getType();
        if (type.isAnnotationPresent(Embeddable.class)) {
            List<Class<?>> types = new ArrayList<>();
            List<@Nullable Object> values = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
                types.add(component.getType());
                values.add(valueOf(type.getDeclaredField(component.getName()), state, numbers));
            }
            return type.getConstructor(types.toArray(Class<?>[]::new)).newInstance(values.toArray());
        }
        // The table allows no DRAFT to have been decided.
        boolean staysNull =
                state == DiscountOrder.State.DRAFT && field.getName().equals("decidedAt");
        return switch (type.getSimpleName()) {
            case "State" -> state;
            case "String" -> field.getName();
            case "UUID" -> UUID.randomUUID();
            case "boolean" ->
                state == DiscountOrder.State.INVALID || !field.getName().equals("withdrawn");
            case "int" -> numbers.incrementAndGet();
            case "LocalDate" -> LocalDate.of(2027, 8, 1);
            case "Instant" -> staysNull ? null : STAMP.at().plusSeconds(numbers.incrementAndGet());
            case "Discounts" ->
                new StoredList.Discounts(
                        List.of(new Discount(
                                UUID.randomUUID(),
                                CONTENT.clientId(),
                                TRACK,
                                ITEM.terms(),
                                ITEM.period(),
                                UUID.randomUUID())),
                        null);
            case "Items" -> new StoredList.Items(List.of(ITEM), null);
            case "Violations" ->
                new StoredList.Violations(List.of(Violation.warning("FREE_OF_CHARGE", "#", "Free.")), null);
            default -> throw new AssertionError("Give this test a value for " + field);
        };
    }

    private static <T> void assertSame(List<T> read, T stored) {
        assertThat(read)
                .singleElement()
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*_hibernate_.*")
                .isEqualTo(stored);
    }

    private <T> T run(Supplier<Uni<T>> work) {
        return database.transaction(work).await().atMost(Duration.ofSeconds(20));
    }
}
