package dev.discountdesk.order.imports.persistence;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.order.imports.domain.ImportProgress;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Imports, and how far each has come. */
@ApplicationScoped
public class ImportTable implements PanacheRepositoryBase<OrderImport, UUID> {
    private static final int MAX_SIZE_PER_PAGE = 1 << 20;

    /** One statement, so that an order that is decided meanwhile is counted once. */
    private static final String COUNTS = """
            select asked.id,
                (select coalesce(sum(cardinality(order_ids)), 0) from import_batch where import_id = asked.id and not is_released)
                    + (select count(*) from pending_submission where import_id = asked.id),
                refused.*
            from unnest($1::uuid[]) with ordinality as asked (id, place) cross join lateral (
                select count(*), count(*) filter (where awaiting_approval and state = 'INVALID'), count(*) filter (where withdrawn)
                from discount_order where import_id = asked.id and (state = 'INVALID' or submitted_at is null)) refused
            order by place
            """;

    private static final String FINISHED = """
            select id from unnest($1::uuid[]) as asked (id)
            where not exists (select from import_batch where import_id = asked.id and not is_released)
                and not exists (select from pending_submission where import_id = asked.id)
            """;

    public Uni<Optional<ImportProgress>> progress(UUID id) {
        return list("id", id)
                .chain(this::progressOf)
                .map(found -> found.stream().findFirst());
    }

    /** Newest first. A page of very large imports ends before its limit. */
    public Uni<Page<ImportProgress>> page(PageRequest<UUID> page) {
        Conditions where = Conditions.forPanache().and("id < %s", page.after());
        return find(where.clause(), Sort.descending("id"), where.parameters())
                .range(0, page.limit())
                .list()
                .chain(found -> {
                    Page<UUID> fitting = page.keysThatFit(
                            found.stream()
                                    .map(each -> new PageRequest.Sized<>(each.id(), each.size()))
                                    .toList(),
                            MAX_SIZE_PER_PAGE);
                    return progressOf(found.subList(0, fitting.items().size()))
                            .map(progress -> new Page<>(progress, fitting.next()));
                });
    }

    /** Those of these imports that have no order left to decide. */
    public Uni<List<UUID>> finishedAmong(Collection<UUID> ids) {
        return Sql.list(FINISHED, Row::uuid, Sql.uuids(ids, id -> id));
    }

    private Uni<List<ImportProgress>> progressOf(List<OrderImport> imports) {
        Map<UUID, OrderImport> byId = imports.stream().collect(Collectors.toMap(OrderImport::id, each -> each));
        return Sql.list(
                COUNTS,
                row -> requireNonNull(byId.get(row.uuid()))
                        .progress(row.integer(), row.integer(), row.integer(), row.integer()),
                Sql.uuids(imports, OrderImport::id));
    }
}
