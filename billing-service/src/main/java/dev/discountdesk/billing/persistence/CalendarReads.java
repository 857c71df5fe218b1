package dev.discountdesk.billing.persistence;

import dev.discountdesk.billing.domain.CalendarOutline;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Reads the cycles that are not void. All but {@link #whole} cost the same however long a group's calendar is. */
@Singleton
public class CalendarReads {
    private static final String WANTED =
            " from unnest($1::text[], $2::date[], $3::date[]) wanted (wanted_group, first_day, last_day), ";

    /** They never overlap, so their last days give their order. One index has those. */
    private static final String LIVE =
            "select id, from_day, to_day from bill_cycle where bill_group = wanted_group and state <> 'VOID' and ";

    private static final String WHOLE = "select distinct wanted_group, found.*" + WANTED + "lateral (" + LIVE
            + "to_day >= first_day and from_day <= last_day offset 0) found";

    private static final String OUTLINE = "select distinct wanted_group, found.*" + WANTED + """
            lateral (
                with earliest as (%1$s to_day between first_day and last_day order by to_day limit $4),
                    latest as (%1$s to_day between first_day and last_day order by to_day desc limit 1)
                select * from earliest
                union all
                select $5::uuid, max(earliest.to_day) + 1, latest.from_day - 1 from earliest, latest group by latest.from_day
                    having count(*) = $4 and max(earliest.to_day) + 1 < latest.from_day
                union all
                select * from latest
                union all
                (%1$s to_day > last_day order by to_day limit 1)) found
            where from_day <= last_day
            """.formatted(LIVE);

    private static final String AROUND = """
            select wanted_group, found.* from unnest($1::text[]) wanted_group,
                lateral ((%1$s to_day < $2 order by to_day desc limit 2)
                    union all (%1$s to_day >= $2 order by to_day limit $3)) found
            order by to_day
            """.formatted(LIVE);

    public Uni<BillCalendar> whole(BillCalendar.Request request) {
        List<GroupDays> days = request.days();
        return calendar(
                Query.of(WHOLE, CalendarReads::read, groups(days), firstDays(days), lastDays(days)), request.named());
    }

    public Uni<BillCalendar> outline(CalendarOutline outline, Set<UUID> named) {
        List<GroupDays> days = outline.pieces();
        return calendar(
                Query.of(
                        OUTLINE,
                        CalendarReads::read,
                        groups(days),
                        firstDays(days),
                        lastDays(days),
                        (long) outline.firstCycles(),
                        CalendarOutline.STRETCH),
                named);
    }

    /** Of each group, the last two cycles before that day, and so many from it on. Earliest first. */
    public Uni<List<BillCalendar.Cycle>> around(Set<BillGroup> groups, LocalDate day, int following) {
        return Sql.list(AROUND, CalendarReads::read, Sql.texts(groups, BillGroup::value), day, (long) following);
    }

    /** The revision comes first, so that the cycles are never older than it. */
    private static Uni<BillCalendar> calendar(Query<List<BillCalendar.Cycle>> cycles, Set<UUID> named) {
        return Query.of("select revision from calendar", Row::number)
                .and(cycles, (revision, found) -> new BillCalendar(revision.get(0), found))
                .run()
                .chain(read ->
                        voidedAmong(named).map(voided -> new BillCalendar(read.revision(), read.cycles(), voided)));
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

    private static BillCalendar.Cycle read(Row row) {
        BillGroup group = new BillGroup(row.text());
        return new BillCalendar.Cycle(row.uuid(), group, row.period());
    }

    private static Object groups(List<GroupDays> days) {
        return Sql.texts(days, GroupDays::group);
    }

    private static Object firstDays(List<GroupDays> days) {
        return Sql.days(days, each -> each.period().from());
    }

    private static Object lastDays(List<GroupDays> days) {
        return Sql.days(days, each -> each.period().lastDay());
    }
}
