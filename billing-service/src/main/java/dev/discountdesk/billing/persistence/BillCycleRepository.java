package dev.discountdesk.billing.persistence;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.CycleFilter;
import dev.discountdesk.contracts.internal.CycleSummary;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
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
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

@ApplicationScoped
public class BillCycleRepository implements PanacheRepositoryBase<BillCycle, UUID> {
    private static final String FIRST_OVERLAPPING = """
            select id from (select id, from_day from bill_cycle where bill_group = $1 and state <> 'VOID' and to_day >= $2
                order by to_day limit 1) earliest
            where from_day <= $3
            """;

    /**
     * Those who share a row pass one who waits to have it alone, so a void would never get its turn in a bill run. An
     * advisory lock is fair, so both queue at one first. Cycles share 128 of them, since the server has room for few.
     */
    private static final String ENTER_ALONE = "select pg_advisory_xact_lock(1, uuid_hash($1) & 127)";

    private static final String ENTER_TOGETHER = """
            select pg_advisory_xact_lock_shared(1, queue)
            from (select distinct uuid_hash(id) & 127 as queue from unnest($1::uuid[]) id order by 1) queues
            """;

    /** Where a cycle stands in the list. Cycles may share a first day. */
    public record Key(LocalDate from, UUID id) {
        public static Key read(List<String> parts) {
            return new Key(Days.parse(parts.get(0)), UUID.fromString(parts.get(1)));
        }
    }

    /** Makes those who change cycles take turns. Take it before any cycle's lock. */
    public Uni<Void> lockCalendar() {
        return Sql.update("select from calendar for update").replaceWithVoid();
    }

    /** Waits for the lines that are being stored in the cycle, and keeps new ones out. Gives null for an unknown id. */
    public Uni<BillCycle> lockAlone(UUID id) {
        return Sql.update(ENTER_ALONE, id).chain(() -> findById(id, LockModeType.PESSIMISTIC_WRITE));
    }

    /** Keeps these cycles from being voided until the transaction ends, and tells whether all are still LOCKED. */
    public Uni<Boolean> keepLocked(Set<UUID> ids) {
        Object all = Sql.uuids(ids, id -> id);
        return Sql.update(ENTER_TOGETHER, all)
                .chain(() -> Sql.list(
                        "select id from bill_cycle where id = any($1) and state = 'LOCKED' for share", Row::uuid, all))
                .map(locked -> locked.size() == ids.size());
    }

    /** Whether a cycle of just these days was recorded, and then voided. */
    public Uni<Boolean> wasVoided(GroupDays days) {
        return Sql.one(
                "select exists (select from bill_cycle where bill_group = $1 and from_day = $2 and to_day = $3 and state = 'VOID')",
                Row::flag,
                days.group().value(),
                days.period().from(),
                days.period().lastDay());
    }

    public Uni<Long> nextRevision() {
        return Sql.one("update calendar set revision = revision + 1 returning revision", Row::number);
    }

    public Uni<Void> raiseRevisionTo(long revision) {
        return Sql.update("update calendar set revision = $1 where revision < $1", revision)
                .replaceWithVoid();
    }

    public Uni<CycleSummary> summary() {
        return Sql.one("select revision, digest from calendar", row -> new CycleSummary(row.number(), row.number()));
    }

    /** Gives null if no cycle of the group, but for void ones, shares a day with the period. */
    public Uni<BillCycle> firstOverlapping(GroupDays days) {
        return Sql.first(
                        FIRST_OVERLAPPING,
                        Row::uuid,
                        days.group().value(),
                        days.period().from(),
                        days.period().lastDay())
                .chain(id -> id.map(this::findById).orElse(Uni.createFrom().nullItem()));
    }

    /** The oldest cycles whose row the fence has yet to confirm. All that are LOCKING are among them. */
    public Uni<List<BillCycle>> unconfirmed(int limit) {
        return find("fenceConfirmed = false", Sort.by("revision"))
                .range(0, limit - 1)
                .list();
    }

    /** In the order of their ids, that one included. */
    public Uni<List<BillCycle>> from(UUID first, int limit) {
        return find("id >= ?1", Sort.by("id"), first).range(0, limit - 1).list();
    }

    public Uni<Page<BillCycle>> page(CycleFilter filter, PageRequest<Key> page) {
        Conditions where = Conditions.forPanache()
                .and("billGroup = %s", Objects.toString(filter.group(), null))
                .and("toDay >= %s", filter.from())
                .and("fromDay <= %s", filter.to())
                .and("state = %s", filter.state());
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
