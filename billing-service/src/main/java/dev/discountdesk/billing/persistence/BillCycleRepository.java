package dev.discountdesk.billing.persistence;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ApplicationScoped
public class BillCycleRepository implements PanacheRepositoryBase<BillCycle, UUID> {
    /** Where a cycle stands in the list. Void cycles may share a first day with others. */
    public record Key(LocalDate from, UUID id) {
        public static Key read(List<String> parts) {
            return new Key(Days.parse(parts.get(0)), UUID.fromString(parts.get(1)));
        }
    }

    /** Makes those who record cycles take turns. */
    public Uni<Void> lockCalendar() {
        return Sql.update("select from calendar for update").replaceWithVoid();
    }

    public Uni<Long> nextRevision() {
        return Sql.one("update calendar set revision = revision + 1 returning revision", Row::number);
    }

    /** One statement, so that the cycles and their revision are of one moment. */
    public Uni<BillCalendar> calendar() {
        record Entry(long revision, Optional<BillCalendar.Cycle> cycle) {}
        return Sql.list(
                        """
                        select calendar.revision, id, from_day, to_day
                        from calendar left join bill_cycle on state <> 'VOID'
                        """,
                        row -> new Entry(
                                row.number(),
                                Optional.ofNullable(row.uuidOrNull())
                                        .map(id -> new BillCalendar.Cycle(id, row.period()))))
                .map(rows -> new BillCalendar(
                        rows.get(0).revision(),
                        rows.stream().flatMap(row -> row.cycle().stream()).toList()));
    }

    /** Gives null if no cycle but void ones shares a day with the period. */
    public Uni<BillCycle> firstOverlapping(Period period) {
        return find(
                        "state <> ?1 and fromDay <= ?2 and toDay >= ?3",
                        Sort.by("fromDay"),
                        BillCycle.State.VOID,
                        period.lastDay(),
                        period.from())
                .firstResult();
    }

    public Uni<List<BillCycle>> locking() {
        return list("state", Sort.by("revision"), BillCycle.State.LOCKING);
    }

    public Uni<Page<BillCycle>> page(PageRequest<Key> page) {
        Conditions where = Conditions.forPanache();
        Key after = page.after();
        if (after != null) {
            where.and("(fromDay, id) > (%s, %s)", after.from(), after.id());
        }
        return find(where.clause(), Sort.by("fromDay", "id"), where.parameters())
                .range(0, page.rowsToFetch() - 1)
                .list()
                .map(cycles ->
                        page.pageOf(cycles, last -> Cursor.of(last.period().from(), last.id())));
    }
}
