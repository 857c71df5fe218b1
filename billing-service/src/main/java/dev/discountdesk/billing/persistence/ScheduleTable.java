package dev.discountdesk.billing.persistence;

import dev.discountdesk.billing.domain.BillSchedule;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

@Singleton
public class ScheduleTable {
    private static final Columns<BillSchedule> TABLE = new Columns<>("bill_schedule");
    private static final Column<BillSchedule, String> GROUP = TABLE.text("bill_group", BillSchedule::group);
    private static final Column<BillSchedule, LocalDate> FROM = TABLE.day("from_day", BillSchedule::from);
    private static final Column<BillSchedule, Integer> MONTHS = TABLE.integer("months", BillSchedule::months);
    private static final Column<BillSchedule, Integer> WEEKS = TABLE.integer("weeks", BillSchedule::weeks);
    private static final String SELECT = "select " + TABLE.selectList() + " from bill_schedule where ";

    public Uni<Optional<BillSchedule>> find(BillGroup group) {
        return ofGroups(Set.of(group)).map(found -> found.stream().findFirst());
    }

    public Uni<List<BillSchedule>> ofGroups(Set<BillGroup> groups) {
        return Sql.list(
                SELECT + "bill_group = any($1)",
                TABLE.reader(ScheduleTable::read),
                Sql.texts(groups, BillGroup::value));
    }

    public Uni<Page<BillSchedule>> page(PageRequest<BillGroup> page) {
        return Sql.list(
                        SELECT + "bill_group > $1 order by bill_group limit $2",
                        TABLE.reader(ScheduleTable::read),
                        Objects.toString(page.after(), ""),
                        (long) page.rowsToFetch())
                .map(found -> page.pageOf(found, last -> Cursor.of(last.group())));
    }

    public Uni<Void> insert(BillSchedule schedule) {
        return TABLE.insertStatement(List.of(schedule)).run();
    }

    /** Tells whether the group had one. */
    public Uni<Boolean> delete(BillGroup group) {
        return Sql.update("delete from bill_schedule where bill_group = $1", group.value())
                .map(rows -> rows > 0);
    }

    private static BillSchedule read(Row row) {
        Integer months = row.getOrNull(MONTHS);
        return new BillSchedule(
                new BillGroup(row.get(GROUP)),
                row.get(FROM),
                months == null ? row.get(WEEKS) : months,
                months == null ? ChronoUnit.WEEKS : ChronoUnit.MONTHS);
    }
}
