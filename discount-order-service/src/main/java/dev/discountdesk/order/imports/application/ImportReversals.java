package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.application.ReversalDrafting;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.order.persistence.ReversalQueries;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the orders that undo the net effect of an import. */
@Singleton
public class ImportReversals {
    private static final int ITEMS_PER_PAGE = 500;

    private final Database database;
    private final Imports imports;
    private final OrderRepository orders;
    private final ReversalQueries queries;
    private final ReversalDrafting drafting;

    ImportReversals(
            Database database,
            Imports imports,
            OrderRepository orders,
            ReversalQueries queries,
            ReversalDrafting drafting) {
        this.database = database;
        this.imports = imports;
        this.orders = orders;
        this.queries = queries;
        this.drafting = drafting;
    }

    /** The reversals of the orders that are VALIDATED now, the latest first, page by page. */
    public final class Pages {
        private final Set<UUID> validated;
        private final List<List<PageRequest.Sized<UUID>>> slices;

        private Pages(List<PageRequest.Sized<UUID>> latestFirst) {
            validated = latestFirst.stream().map(PageRequest.Sized::key).collect(Collectors.toSet());
            slices = Slices.of(latestFirst, PageRequest.Sized::size, ITEMS_PER_PAGE);
        }

        /** The page after a cursor, or the first for null. */
        public Uni<Page<OrderContent>> after(@Nullable String cursor) {
            if (slices.isEmpty()) {
                return Uni.createFrom().item(new Page<>(List.of(), null));
            }
            int index = cursor == null ? 0 : Integer.parseInt(cursor);
            List<UUID> ids =
                    slices.get(index).stream().map(PageRequest.Sized::key).toList();
            return database.search(() -> orders.readAll(ids))
                    .chain(found -> drafting.undo(found, validated::contains))
                    .map(reversals ->
                            new Page<>(reversals, index + 1 < slices.size() ? Integer.toString(index + 1) : null));
        }
    }

    /** Fails at once, and not in mid-file, if one of the orders cannot be reversed. */
    public Uni<Pages> of(UUID importId) {
        return imports.progress(importId)
                .chain(() -> database.searchInSnapshot(() -> queries.irreversibleOf(importId)
                        .chain(irreversible -> irreversible.isPresent()
                                ? Uni.createFrom()
                                        .<List<PageRequest.Sized<UUID>>>failure(
                                                ReversalDrafting.endedDaysUnknown(irreversible.get()))
                                : queries.validatedOf(importId))))
                .map(Pages::new);
    }
}
