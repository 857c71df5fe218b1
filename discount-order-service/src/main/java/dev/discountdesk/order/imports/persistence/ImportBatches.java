package dev.discountdesk.order.imports.persistence;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The orders of all imports in file order, in batches that wait in one line for the topic. */
@Singleton
public class ImportBatches {
    /** Takes batches from the head of the line for as long as fewer items than the window are under way. */
    private static final String RELEASE = """
            with head as (
              select position, sum(item_count) over (order by position) - item_count as items_ahead
              from import_batch where not is_released order by position limit 100),
            released as (
              update import_batch set is_released = true
              where position = any(array(
                select position from head where items_ahead < $1::bigint - (
                  select coalesce(sum(item_count), 0) from pending_submission where import_id is not null)))
              returning position, import_id, order_ids)
            select o.id, o.submission_id, o.submission, o.client_id, o.items, i.id, i.traceparent
            from released
              join order_import i on i.id = released.import_id
              cross join unnest(order_ids) with ordinality as listed (id, place)
              cross join lateral (select * from discount_order where id = listed.id limit 1) o
            order by position, place
            """;

    private static final String NEXT = """
            select position, array_to_json(order_ids)::text, lines from import_batch
            where import_id = $1 and position > $2 order by position limit 1
            """;

    /** For each order of a batch, the lines of the file that its items came from. */
    public record Batch(long position, Map<UUID, List<Integer>> linesByOrder) {}

    public record Released(
            Submission submission, UUID importId, @Nullable String traceparent) {}

    /** Puts newly stored orders at the end of the line. */
    public Writes append(UUID importId, List<DiscountOrder> orders, List<FileOrder> asInFile) {
        return Writes.of(
                orders,
                "insert into import_batch (import_id, order_ids, lines, item_count) values ($1, $2, $3, $4)",
                importId,
                Sql.uuids(orders, DiscountOrder::id),
                Json.write(asInFile.stream().map(FileOrder::lines).toList()),
                asInFile.stream().mapToInt(FileOrder::itemCount).sum());
    }

    public Uni<Boolean> anyInLine() {
        return Sql.one("select exists (select from import_batch where not is_released)", Row::flag);
    }

    /** Gives the orders whose turn has come, in file order. Other replicas wait until this transaction ends. */
    public Uni<List<Released>> release(long windowItems) {
        return Sql.lock("import-batches").chain(() -> Sql.list(RELEASE, ImportBatches::released, windowItems));
    }

    public Uni<Optional<Batch>> firstAfter(UUID importId, long position) {
        return Sql.first(NEXT, ImportBatches::batch, importId, position);
    }

    private static Released released(Row row) {
        Submission submission = new Submission(
                row.uuid(),
                row.uuid(),
                row.integer(),
                new ClientId(row.text()),
                List.of(Json.read(row.text(), OrderItem[].class)));
        return new Released(submission, row.uuid(), row.textOrNull());
    }

    private static Batch batch(Row row) {
        long position = row.number();
        UUID[] ids = Json.read(row.text(), UUID[].class);
        Integer[][] lines = Json.read(row.text(), Integer[][].class);
        Map<UUID, List<Integer>> linesByOrder = new LinkedHashMap<>();
        for (int index = 0; index < ids.length; index++) {
            linesByOrder.put(ids[index], List.of(lines[index]));
        }
        return new Batch(position, linesByOrder);
    }
}
