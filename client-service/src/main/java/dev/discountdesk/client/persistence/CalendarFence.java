package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.FenceCycle;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.CycleSummary;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * The bill cycles as client-service knows them: a row for each, and a counter for any that has no row yet. Decisions and
 * moves share its lock, and a change to it takes the lock alone, so a new row waits for those that are in flight.
 */
@ApplicationScoped
public class CalendarFence implements PanacheRepositoryBase<FenceCycle, UUID> {
    private static final String LOCK = "calendar fence";

    private static final Columns<FenceRow> TABLE = new Columns<>("fence_cycle");
    private static final Column<FenceRow, UUID> ID = TABLE.uuid("id", FenceRow::id);
    private static final Column<FenceRow, String> GROUP = TABLE.text("bill_group", FenceRow::group);
    private static final Column<FenceRow, LocalDate> FROM =
            TABLE.day("from_day", row -> row.period().from());
    private static final Column<FenceRow, LocalDate> TO =
            TABLE.day("to_day", row -> row.period().to());
    private static final Column<FenceRow, Long> REVISION = TABLE.bigint("revision", FenceRow::revision);

    /** "offset 0" keeps this a lookup in the index for each group, however many groups there are. */
    private static final String LIVE_ROWS = """
            lateral (select * from fence_cycle
                where bill_group = wanted_group and not lifted and to_day >= first_day and from_day <= last_day offset 0) live
            """;

    private static final String OF_GROUPS = "select distinct " + TABLE.selectList()
            + " from unnest($1::text[], $2::date[], $3::date[]) wanted (wanted_group, first_day, last_day), "
            + LIVE_ROWS;

    private static final String OF_CLIENTS = "select distinct " + TABLE.selectList() + """
             from unnest($1::text[], $2::date[], $3::date[]) wanted (wanted_client, first_day, last_day),
            lateral (select bill_group from client where id = wanted_client
                union all select bill_group from earlier_bill_group where client_id = wanted_client) groups (wanted_group),
            """ + LIVE_ROWS;

    /** Keeps the fence as it is until the transaction ends. Read it only after this. */
    public Uni<Void> lockShared() {
        return Sql.lockShared(LOCK);
    }

    /** Locks first and reads afterwards, since a statement sees only what was committed before it began to wait. */
    <T> Query<T> afterSharedLock(Query<T> reads) {
        return reads.afterSharedLock(LOCK);
    }

    /** Waits for every transaction that shares the lock. */
    public Uni<Void> lockAlone() {
        return Sql.lock(LOCK);
    }

    /**
     * The calendar revision that a validator must have read. One of the first format cannot be told which cycle a
     * decision hit, so it must have read the newest. Any other need only have read the cycles that have no row yet.
     */
    public Query<Long> requiredRevisionQuery(int format) {
        return Query.of(
                        format == Formats.FIRST ? "select revision from fence" : "select unlisted_revision from fence",
                        Row::number)
                .map(rows -> rows.get(0));
    }

    /** The live rows, of any of their clients' groups, that these orders could touch. */
    Query<List<FenceRow>> cyclesAtStakeQuery(List<Submission> orders) {
        record AtStake(ClientId client, Period days) {}
        Map<ClientId, List<Period>> periods = new HashMap<>();
        orders.forEach(order -> order.items()
                .forEach(item -> periods.computeIfAbsent(order.clientId(), unused -> new ArrayList<>())
                        .add(item.daysAtStake())));
        List<AtStake> wanted = new ArrayList<>();
        periods.forEach(
                (client, days) -> Period.union(days).forEach(period -> wanted.add(new AtStake(client, period))));
        return Query.of(
                OF_CLIENTS,
                TABLE.reader(CalendarFence::liveRow),
                Sql.texts(wanted, AtStake::client),
                Sql.days(wanted, each -> each.days().from()),
                Sql.days(wanted, each -> each.days().lastDay()));
    }

    /** The live rows that share a day with any of these. */
    public Uni<List<FenceRow>> cyclesOn(Collection<GroupDays> days) {
        List<GroupDays> wanted = GroupDays.union(days);
        return Sql.list(
                OF_GROUPS,
                TABLE.reader(CalendarFence::liveRow),
                Sql.texts(wanted, GroupDays::group),
                Sql.days(wanted, each -> each.period().from()),
                Sql.days(wanted, each -> each.period().lastDay()));
    }

    /** In the order of their ids, that one included. */
    public Uni<List<FenceRow>> rowsFrom(UUID first, int limit) {
        return find("id >= ?1", Sort.by("id"), first)
                .range(0, limit - 1)
                .list()
                .map(cycles -> cycles.stream().map(FenceCycle::row).toList());
    }

    public Uni<CycleSummary> summary() {
        return Sql.one("select revision, digest from fence", row -> new CycleSummary(row.number(), row.number()));
    }

    /** Stops relying on the counter once billing-service's digest shows that every one of its cycles has a row. */
    public Uni<Void> retireCounterIfEqualTo(CycleSummary billing) {
        return Sql.update(
                        "update fence set unlisted_revision = 0 where digest = $1 and unlisted_revision between 1 and $2",
                        billing.digest(),
                        billing.revision())
                .replaceWithVoid();
    }

    public Uni<Long> raiseCounterTo(long revision) {
        return Sql.one("update fence set revision = greatest(revision, $1) returning revision", Row::number, revision);
    }

    private static FenceRow liveRow(Row row) {
        return new FenceRow(
                row.get(ID),
                new BillGroup(row.get(GROUP)),
                new Period(row.get(FROM), row.get(TO)),
                row.get(REVISION),
                false);
    }
}
