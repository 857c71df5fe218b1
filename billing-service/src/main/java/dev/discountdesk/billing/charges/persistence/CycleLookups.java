package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.charges.domain.Cycle;
import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Finds the cycles that charges lie in. */
@Singleton
public class CycleLookups {
    private static final String COLUMNS =
            "select distinct id, bill_group, from_day, to_day, state, fence_confirmed from ";
    private static final String WANTED =
            "unnest($1::text[], $2::date[], $3::date[]) wanted (wanted_group, first_day, last_day), ";

    private static final String FIRST_LIVE = COLUMNS + WANTED + """
            lateral (select * from bill_cycle where bill_group = wanted_group and state <> 'VOID' and to_day >= first_day
                order by to_day limit 1) found
            where from_day <= last_day
            """;

    private static final String NEAR = COLUMNS + WANTED + """
            lateral ((select * from bill_cycle where bill_group = wanted_group and state <> 'VOID' and to_day >= first_day
                    order by to_day limit 2)
                union all
                (select * from bill_cycle where bill_group = wanted_group and state = 'VOID' and to_day in (first_day, last_day)
                    offset 0)) found
            where from_day <= last_day
            """;

    /** For each entry, the first cycle that is not void and shares a day with it. */
    public Uni<List<Cycle>> firstLive(Collection<GroupDays> wanted) {
        return find(FIRST_LIVE, wanted);
    }

    /** For each entry, the first two live cycles that share a day with it, and the void ones that end on its first or last day. */
    public Uni<List<Cycle>> near(Collection<GroupDays> wanted) {
        return find(NEAR, wanted);
    }

    public Uni<List<Cycle>> withIds(Collection<UUID> ids) {
        return ids.isEmpty()
                ? Uni.createFrom().item(List.of())
                : Sql.list(COLUMNS + "bill_cycle where id = any($1)", CycleLookups::read, Sql.uuids(ids, id -> id));
    }

    private static Uni<List<Cycle>> find(String sql, Collection<GroupDays> wanted) {
        return wanted.isEmpty()
                ? Uni.createFrom().item(List.of())
                : Sql.list(
                        sql,
                        CycleLookups::read,
                        Sql.texts(wanted, GroupDays::group),
                        Sql.days(wanted, each -> each.period().from()),
                        Sql.days(wanted, each -> each.period().lastDay()));
    }

    /** A cycle of the first release is LOCKED without a row in the fence, and has to get one before it gets a line. */
    private static Cycle read(Row row) {
        UUID id = row.uuid();
        GroupDays days = new GroupDays(new BillGroup(row.text()), row.period());
        BillCycle.State state = BillCycle.State.valueOf(row.text());
        if (state == BillCycle.State.VOID) {
            return new Cycle(null, days, Cycle.State.VOIDED);
        }
        return new Cycle(
                id, days, state == BillCycle.State.LOCKED && row.flag() ? Cycle.State.LOCKED : Cycle.State.LOCKING);
    }
}
