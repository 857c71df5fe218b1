package dev.discountdesk.order.imports.persistence;

import dev.discountdesk.order.imports.domain.ImportProgress;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Imports, and how far each has come. */
@Singleton
public class ImportTable {
    private static final String PROGRESS = """
            select orders, skipped, ignored_columns,
              (select coalesce(sum(cardinality(order_ids)), 0) from import_batch where import_id = $1 and not is_released)
                + (select count(*) from pending_submission where import_id = $1),
              (select count(*) from discount_order where import_id = $1 and (state = 'INVALID' or submitted_at is null))
            from order_import where id = $1
            """;

    private static final String FINISHED = """
            select id from unnest($1::uuid[]) as asked (id)
            where not exists (select from import_batch where import_id = asked.id and not is_released)
              and not exists (select from pending_submission where import_id = asked.id)
            """;

    public Uni<Void> insert(UUID id, OrderFile file, @Nullable String traceparent) {
        return Sql.update(
                        "insert into order_import (id, orders, skipped, ignored_columns, traceparent) values ($1, $2, $3, $4, $5)",
                        id,
                        file.orders().size(),
                        file.skipped(),
                        Json.write(file.ignoredColumns()),
                        traceparent)
                .replaceWithVoid();
    }

    public Uni<Optional<ImportProgress>> progress(UUID id) {
        return Sql.first(PROGRESS, row -> progress(id, row), id);
    }

    /** Those of these imports that have no order left to decide. */
    public Uni<List<UUID>> finishedAmong(Collection<UUID> ids) {
        return Sql.list(FINISHED, Row::uuid, Sql.uuids(ids, id -> id));
    }

    private static ImportProgress progress(UUID id, Row row) {
        int orders = row.integer();
        int skipped = row.integer();
        List<String> ignoredColumns = List.of(Json.read(row.text(), String[].class));
        int pending = row.integer();
        int invalid = row.integer();
        return new ImportProgress(id, orders, pending, orders - pending - invalid, invalid, skipped, ignoredColumns);
    }
}
