package dev.discountdesk.order.imports.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.imports.domain.ImportProgress;
import dev.discountdesk.order.imports.domain.ResultRow;
import dev.discountdesk.order.imports.persistence.ImportBatches;
import dev.discountdesk.order.imports.persistence.ImportTable;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells how an import stands. */
@Singleton
public class Imports {
    private final Database database;
    private final ImportTable imports;
    private final ImportBatches batches;
    private final OrderRepository orders;
    private final ImportWatch watch;

    Imports(Database database, ImportTable imports, ImportBatches batches, OrderRepository orders, ImportWatch watch) {
        this.database = database;
        this.imports = imports;
        this.batches = batches;
        this.orders = orders;
        this.watch = watch;
    }

    /** Waits that long at most for the last of its orders to be decided. */
    public Uni<ImportProgress> progress(UUID id, Duration patience) {
        return progress(id)
                .chain(now -> now.pending() == 0 || patience.isZero()
                        ? Uni.createFrom().item(now)
                        : watch.await(id, patience).chain(this::progress));
    }

    public Uni<ImportProgress> progress(UUID id) {
        return database.read(() -> imports.progress(id)).map(found -> found.orElseThrow(Imports::notFound));
    }

    /** One batch of the import's rows, with those of an order together. The last page is empty. */
    public Uni<Page<ResultRow>> result(UUID id, @Nullable String after) {
        return database.read(() -> batches.firstAfter(id, after == null ? 0 : Long.parseLong(after))
                .chain(next ->
                        next.map(this::rowsOf).orElseGet(() -> Uni.createFrom().item(new Page<>(List.of(), null)))));
    }

    public static ProblemException notFound() {
        return Problem.notFound("IMPORT_NOT_FOUND", "There is no import with this id.")
                .exception();
    }

    private Uni<Page<ResultRow>> rowsOf(ImportBatches.Batch batch) {
        return orders.findAll(batch.linesByOrder().keySet()).map(found -> {
            Map<UUID, DiscountOrder> byId = found.stream().collect(Collectors.toMap(DiscountOrder::id, order -> order));
            List<ResultRow> rows = new ArrayList<>();
            batch.linesByOrder().forEach((id, lines) -> rows.addAll(ResultRow.of(requireNonNull(byId.get(id)), lines)));
            return new Page<>(rows, Long.toString(batch.position()));
        });
    }
}
