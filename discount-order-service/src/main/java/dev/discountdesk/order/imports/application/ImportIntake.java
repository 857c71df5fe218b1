package dev.discountdesk.order.imports.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.order.application.ReversalChecks;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.order.domain.Stamp;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.order.imports.persistence.ImportBatches;
import dev.discountdesk.order.imports.persistence.ImportTable;
import dev.discountdesk.order.imports.persistence.OrderImport;
import dev.discountdesk.order.persistence.IdempotencyKey;
import dev.discountdesk.order.persistence.IdempotencyKeys;
import dev.discountdesk.order.persistence.OrderHistory;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.messaging.Traces;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.platform.storage.Statistics;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stores the orders of a file, all of them or none, and leaves it to the {@link ImportFeeder} to send them on. */
@Singleton
public class ImportIntake {
    private static final int ITEMS_PER_BATCH = 500;
    /** Sets how long storing a file may take. The usual pace is many times this. */
    private static final int SLOWEST_BATCHES_PER_SECOND = 1;

    private final Database database;
    private final IdempotencyKeys keys;
    private final ImportTable imports;
    private final ImportBatches batches;
    private final OrderRepository repository;
    private final OrderHistory history;
    private final ReversalChecks reversals;
    private final Corrections corrections;
    private final ImportFeeder feeder;
    private final Statistics statistics;
    private final Clock clock;

    ImportIntake(
            Database database,
            IdempotencyKeys keys,
            ImportTable imports,
            ImportBatches batches,
            OrderRepository repository,
            OrderHistory history,
            ReversalChecks reversals,
            Corrections corrections,
            ImportFeeder feeder,
            Statistics statistics,
            Clock clock) {
        this.database = database;
        this.keys = keys;
        this.imports = imports;
        this.batches = batches;
        this.repository = repository;
        this.history = history;
        this.reversals = reversals;
        this.corrections = corrections;
        this.feeder = feeder;
        this.statistics = statistics;
        this.clock = clock;
    }

    /** Gives the id of the new import once it is durable, or of the import that the key made before. */
    public Uni<UUID> store(OrderFile file, @Nullable String idempotencyKey, Caller caller) {
        UUID id = Ids.next();
        List<List<FileOrder>> slices = Slices.of(file.orders(), FileOrder::itemCount, ITEMS_PER_BATCH);
        OrderImport stored = new OrderImport(id, file, stamp(caller), Traces.current());
        Supplier<Uni<UUID>> storing = () -> Slices.inTurn(slices, slice -> checkReversals(slice, caller))
                .chain(() -> imports.persistAndFlush(stored))
                .chain(() -> storeAll(id, slices, caller))
                .chain(() -> corrections.putAway(file, id, caller))
                .replaceWith(id);
        Duration timeout = Duration.ofSeconds(7L + slices.size() / SLOWEST_BATCHES_PER_SECOND);
        Supplier<Uni<UUID>> storingOnce = idempotencyKey == null
                ? storing
                : () -> keys.once(IdempotencyKey.ofImport(caller, idempotencyKey, file.digest(), id), storing);
        return IdempotencyKeys.retryWhileHeld(timeout, () -> database.transaction(timeout, storingOnce))
                .invoke(feeder::wake)
                .invoke(() -> statistics.gatherAfter(file.orders().size()));
    }

    private Uni<Void> checkReversals(List<FileOrder> slice, Caller caller) {
        return reversals.requireUpToDate(slice.stream()
                .map(FileOrder::content)
                .filter(content -> Reversals.namedBy(content.reference()) != null)
                .map(content -> DiscountOrder.create(Ids.next(), content, null, stamp(caller))
                        .order())
                .toList());
    }

    private Stamp stamp(Caller caller) {
        return new Stamp(clock.instant(), caller.name(), caller.id());
    }

    /** Each slice's statement is built while the database stores the one before. */
    private Uni<Void> storeAll(UUID importId, List<List<FileOrder>> slices, Caller caller) {
        AtomicReference<Writes> ready = new AtomicReference<>(Writes.NONE);
        return Slices.inTurn(slices, slice -> {
                    Uni<Writes> next = Uni.createFrom().item(() -> insertStatement(importId, slice, stamp(caller)));
                    return Uni.combine()
                            .all()
                            .unis(requireNonNull(ready.get()).run(), next.invoke(ready::set))
                            .discardItems();
                })
                .chain(() -> requireNonNull(ready.get()).run());
    }

    private Writes insertStatement(UUID importId, List<FileOrder> slice, Stamp stamp) {
        List<DiscountOrder> orders = new ArrayList<>();
        List<OrderEvent> events = new ArrayList<>();
        for (FileOrder inFile : slice) {
            DiscountOrder.Created created = DiscountOrder.create(Ids.next(), inFile.content(), importId, stamp);
            orders.add(created.order());
            events.add(created.event());
            events.add(created.order().submit(Ids.next(), stamp).orElseThrow());
        }
        return repository
                .insertStatement(orders)
                .and(batches.insertStatement(importId, orders, slice))
                .and(history.insertStatement(events));
    }
}
