package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.charges.domain.Line;
import dev.discountdesk.billing.charges.domain.Part;
import dev.discountdesk.billing.charges.domain.Stamp;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.storage.Row;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a line is selected and read. The arrays of its parts travel joined by commas, which no type holds. */
final class LineRows {
    /** Follows a table {@code line} in a FROM clause. "offset 0" keeps it a lookup for each line, in their order. */
    static final String WITH_CYCLE = """
            , lateral (select state = 'VOID' as is_void, bill_group from bill_cycle where id = line.cycle_id offset 0) cycle
            """;

    private static final String COLUMNS = """
            line.client_id, line.id, line.service, line.kind, line.from_day, line.to_day, line.currency, line.amount::text,
            line.refunds, line.takes_days, line.reference, line.cycle_id, array_to_string(line.part_discounts, ','),
            array_to_string(line.part_types, ','), array_to_string(line.part_amounts, ','), line.recorded_at,
            line.recorded_by, cycle.is_void
            """;

    private final Map<ClientId, ClientId> clients = new HashMap<>();
    private final Map<ServiceCode, ServiceCode> services = new HashMap<>();
    private final Map<DiscountType, DiscountType> types = new HashMap<>();
    private final Map<Period, Period> periods = new HashMap<>();
    private final Map<UUID, UUID> ids = new HashMap<>();
    private final Map<Stamp, Stamp> stamps = new HashMap<>();

    private int partsRead;

    /**
     * Selects a line's columns, and these after them, of the lines that the inner select gives. One line may have thousands
     * of parts, so it stops after the line that takes them past the limit.
     */
    static String select(String moreColumns, String lines, int maxParts) {
        return "select " + COLUMNS + moreColumns
                + " from (select *, sum(cardinality(part_types)) over (rows unbounded preceding)"
                + " as parts_so_far from (" + lines + ") found) line" + WITH_CYCLE
                + "where parts_so_far - cardinality(part_types) <= " + maxParts;
    }

    int partsRead() {
        return partsRead;
    }

    /** Reads the {@link #COLUMNS}. The lines of one reader share their equal values, which halves the memory of a repeated file. */
    Line read(Row row) {
        return new Line(
                shared(clients, new ClientId(row.text())),
                row.text(),
                shared(services, new ServiceCode(row.text())),
                ChargeKind.valueOf(row.text()),
                shared(periods, row.period()),
                Currency.getInstance(row.text()),
                new BigDecimal(row.text()),
                row.textOrNull(),
                row.flag(),
                row.textOrNull(),
                shared(ids, row.uuid()),
                parts(row.text(), row.text(), row.text()),
                shared(stamps, new Stamp(row.instant(), row.text())),
                row.flag());
    }

    static String joined(Line line, Function<Part, String> field) {
        List<Part> parts = line.parts();
        return parts.size() == 1
                ? field.apply(parts.get(0))
                : parts.stream().map(field).collect(Collectors.joining(","));
    }

    private static <T> T shared(Map<T, T> known, T value) {
        return known.computeIfAbsent(value, first -> first);
    }

    private List<Part> parts(String discounts, String codes, String amounts) {
        if (discounts.isEmpty()) {
            return List.of();
        }
        String[] discount = discounts.split(",", -1);
        partsRead += discount.length;
        String[] type = codes.split(",", -1);
        String[] amount = amounts.split(",", -1);
        return IntStream.range(0, discount.length)
                .mapToObj(index -> new Part(
                        shared(ids, UUID.fromString(discount[index])),
                        shared(types, new DiscountType(type[index])),
                        new BigDecimal(amount[index])))
                .toList();
    }
}
