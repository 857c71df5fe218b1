package dev.discountdesk.billing.persistence;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.CycleSummary;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class BillCycleRepository implements PanacheRepositoryBase<BillCycle, UUID> {
    private static final Columns<BillCalendar.Cycle> TABLE = new Columns<>("bill_cycle");
    private static final Column<BillCalendar.Cycle, UUID> ID = TABLE.uuid("id", BillCalendar.Cycle::id);
    private static final Column<BillCalendar.Cycle, String> GROUP = TABLE.text("bill_group", BillCalendar.Cycle::group);
    private static final Column<BillCalendar.Cycle, LocalDate> FROM =
            TABLE.day("from_day", cycle -> cycle.period().from());
    private static final Column<BillCalendar.Cycle, LocalDate> TO =
            TABLE.day("to_day", cycle -> cycle.period().to());

    /** "offset 0" keeps this a lookup in the index for each group, however many groups there are. */
    private static final String ON_DAYS = "select distinct " + TABLE.selectList() + """
             from unnest($1::text[], $2::date[], $3::date[]) wanted (wanted_group, first_day, last_day),
            lateral (select * from bill_cycle
                where bill_group = wanted_group and state <> 'VOID' and to_day >= first_day and from_day <= last_day offset 0) live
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

    /** The revision comes first, so that the cycles are never older than it. */
    public Uni<BillCalendar> calendar(BillCalendar.Request request) {
        record Read(long revision, List<BillCalendar.Cycle> cycles) {}
        return Query.of("select revision from calendar", Row::number)
                .and(onDaysQuery(request.days()), (revision, cycles) -> new Read(revision.get(0), cycles))
                .run()
                .chain(read -> voidedAmong(request.named())
                        .map(voided -> new BillCalendar(read.revision(), read.cycles(), voided)));
    }

    private static Uni<Set<UUID>> voidedAmong(Set<UUID> ids) {
        return ids.isEmpty()
                ? Uni.createFrom().item(Set.of())
                : Sql.list(
                                "select id from bill_cycle where id = any($1) and state = 'VOID'",
                                Row::uuid,
                                Sql.uuids(ids, id -> id))
                        .map(Set::copyOf);
    }

    /** Gives null if no cycle of the group, but for void ones, shares a day with the period. */
    public Uni<BillCycle> firstOverlapping(GroupDays days) {
        return onDaysQuery(List.of(days))
                .run()
                .chain(cycles -> cycles.stream()
                        .min(Comparator.comparing(cycle -> cycle.period().from()))
                        .map(first -> findById(first.id()))
                        .orElse(Uni.createFrom().nullItem()));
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

    public Uni<Page<BillCycle>> page(@Nullable BillGroup group, PageRequest<Key> page) {
        Conditions where = Conditions.forPanache().and("billGroup = %s", Objects.toString(group, null));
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

    private static Query<List<BillCalendar.Cycle>> onDaysQuery(List<GroupDays> wanted) {
        return Query.of(
                ON_DAYS,
                TABLE.reader(row -> new BillCalendar.Cycle(
                        row.get(ID), new BillGroup(row.get(GROUP)), new Period(row.get(FROM), row.get(TO)))),
                Sql.texts(wanted, GroupDays::group),
                Sql.days(wanted, each -> each.period().from()),
                Sql.days(wanted, each -> each.period().lastDay()));
    }
}
