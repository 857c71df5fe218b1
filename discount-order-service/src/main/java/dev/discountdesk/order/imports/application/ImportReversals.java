package dev.discountdesk.order.imports.application;

import dev.discountdesk.order.application.ReversalDrafting;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.ReversalStart;
import dev.discountdesk.order.persistence.OrderRepository;
import dev.discountdesk.order.persistence.ReversalQueries;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Multi;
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
        private final ReversalStart start;
        private Page<OrderContent> first = new Page<>(List.of(), null);

        private Pages(List<PageRequest.Sized<UUID>> latestFirst, ReversalStart start) {
            this.start = start;
            validated = latestFirst.stream().map(PageRequest.Sized::key).collect(Collectors.toSet());
            slices = Slices.of(latestFirst, PageRequest.Sized::size, ITEMS_PER_PAGE);
        }

        /** The page after a cursor, or the first for null. */
        public Uni<Page<OrderContent>> after(@Nullable String cursor) {
            return cursor == null ? Uni.createFrom().item(first) : page(Integer.parseInt(cursor));
        }

        /** Finds the first page that has a reversal, and fails if none has. */
        private Uni<Page<OrderContent>> findFirst() {
            return Multi.createFrom()
                    .range(0, slices.size())
                    .onItem()
                    .transformToUniAndConcatenate(this::page)
                    .select()
                    .where(page -> !page.items().isEmpty())
                    .toUni()
                    .onItem()
                    .ifNull()
                    .failWith(() -> OrderException.notReversible("Nothing is left to undo" + start.inWords()
                            + ": this import has no VALIDATED order that still has an effect."))
                    .invoke(page -> first = page);
        }

        private Uni<Page<OrderContent>> page(int index) {
            return undo(slices.get(index))
                    .map(undoing -> new Page<>(
                            undoing.reversals(), index + 1 < slices.size() ? Integer.toString(index + 1) : null));
        }

        private Uni<ReversalDrafting.Undoing> undo(List<PageRequest.Sized<UUID>> slice) {
            List<UUID> ids = slice.stream().map(PageRequest.Sized::key).toList();
            return database.search(() -> orders.readAll(ids))
                    .chain(found -> drafting.undo(found, start, validated::contains));
        }
    }

    /** Fails at once, and not in mid-file, if version 1.0 left an order irreversible or nothing is left to undo. */
    public Uni<Pages> of(UUID importId, ReversalStart start) {
        return pagesOf(importId, start).call(Pages::findFirst);
    }

    /** All pages at once. They may be empty. */
    Uni<ReversalDrafting.Undoing> whole(UUID importId, ReversalStart start) {
        return pagesOf(importId, start)
                .chain(pages -> Slices.inTurn(pages.slices, pages::undo))
                .map(parts -> new ReversalDrafting.Undoing(
                        parts.stream()
                                .flatMap(part -> part.reversals().stream())
                                .toList(),
                        parts.stream().flatMap(part -> part.kept().stream()).toList()));
    }

    private Uni<Pages> pagesOf(UUID importId, ReversalStart start) {
        return imports.progress(importId)
                .chain(() -> database.searchInSnapshot(() -> queries.irreversibleOf(importId)
                        .chain(irreversible -> irreversible.isPresent()
                                ? Uni.createFrom()
                                        .<List<PageRequest.Sized<UUID>>>failure(
                                                ReversalDrafting.endedDaysUnknown(irreversible.get()))
                                : queries.validatedOf(importId))))
                .map(latestFirst -> new Pages(latestFirst, start));
    }
}
