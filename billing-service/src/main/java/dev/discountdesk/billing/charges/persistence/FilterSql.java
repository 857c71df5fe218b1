package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.charges.domain.LineFilter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The conditions of a {@link LineFilter}. */
final class FilterSql {
    private FilterSql() {}

    /** Starts a select of lines from the one index that suits a narrow filter, whatever the statistics say. */
    static void narrowLines(Select sql, LineFilter filter) {
        sql.add("select * from charge_line where");
        if (filter.id() != null) {
            sql.add("id = %s", filter.id())
                    .add("and client_id = %s", text(filter.clientId()))
                    .add("order by client_id, id_released");
        } else if (filter.reference() != null) {
            sql.add("reference = %s", filter.reference());
        } else if (filter.discountId() != null) {
            sql.add("cardinality(part_discounts) > 0 and part_discounts @> array[%s::uuid]", filter.discountId());
        } else {
            sql.add("client_id = %s", text(filter.clientId()));
            onDays(sql, filter);
            sql.add("order by from_day");
        }
        sql.add("offset 0");
    }

    /** A cycle's lines begin on its days, which lets an index of days find them. */
    static void onDays(Select sql, LineFilter filter) {
        sql.add("and from_day >= %s", filter.from())
                .add("and from_day <= %s", filter.to())
                .add("and from_day >= (select from_day from bill_cycle where id = %s)", filter.cycleId())
                .add("and from_day <= (select to_day from bill_cycle where id = %s)", filter.cycleId());
    }

    /** Starts a select of the sums of the batches, for a filter that is not narrow. */
    static void sums(Select sql, LineFilter filter) {
        sql.add("select * from charge_total where true")
                .add("and cycle_id = %s", filter.cycleId())
                .add("and from_day >= %s", filter.from())
                .add("and from_day <= %s", filter.to())
                .add("and service = %s", text(filter.service()))
                .add("and currency = %s", text(filter.currency()))
                .add("and type = %s", text(filter.type()));
    }

    /** Follows {@link LineRows#WITH_CYCLE}, and leaves its WHERE clause open. */
    static Select whereCycle(Select sql, LineFilter filter) {
        return sql.add("where is_void = %s", filter.isVoid()).add("and bill_group = %s", text(filter.group()));
    }

    /** The same, with the conditions on the table {@code line}. */
    static void whereLine(Select sql, LineFilter filter) {
        whereCycle(sql, filter)
                .add("and line.currency = %s", text(filter.currency()))
                .add("and line.client_id = %s", text(filter.clientId()))
                .add("and line.cycle_id = %s", filter.cycleId())
                .add("and line.service = %s", text(filter.service()))
                .add("and %s = any(line.part_types)", text(filter.type()))
                .add("and %s = any(line.part_discounts)", filter.discountId())
                .add("and line.id = %s", filter.id())
                .add("and line.reference = %s", filter.reference())
                .add("and line.from_day >= %s", filter.from())
                .add("and line.from_day <= %s", filter.to());
    }

    static @Nullable String text(@Nullable Object value) {
        return Objects.toString(value, null);
    }
}
