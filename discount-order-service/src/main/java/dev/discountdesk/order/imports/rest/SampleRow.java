package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.spreadsheets.read.Table;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of an order file as it was understood. Its reason is that of its whole order. */
record SampleRow(
        int row,
        ClientId client,
        String action,
        ServiceCode service,
        DiscountType type,
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        LocalDate from,
        @Nullable LocalDate to,
        @Nullable UUID discountId,
        @Nullable String reference,
        @Nullable String reason,
        @Nullable String confirmTo) {
    private static final FlatValue NO_VALUE = new FlatValue(null, null, null);

    /** Orders come in the order of their first rows, so the first rows are among the first orders. */
    static List<SampleRow> firstOf(OrderFile file) {
        return file.orders().stream()
                .limit(Table.SAMPLE_ROWS)
                .flatMap(order -> IntStream.range(0, order.itemCount())
                        .limit(Table.SAMPLE_ROWS)
                        .mapToObj(index -> of(order, index)))
                .sorted(Comparator.comparingInt(SampleRow::row))
                .limit(Table.SAMPLE_ROWS)
                .toList();
    }

    private static SampleRow of(FileOrder order, int index) {
        OrderContent content = order.content();
        OrderItem item = content.items().get(index);
        OrderItem.Add add = item instanceof OrderItem.Add adding ? adding : null;
        FlatValue value = add == null ? NO_VALUE : FlatValue.of(add.value());
        return new SampleRow(
                order.lines().get(index),
                content.clientId(),
                add == null ? "END" : "ADD",
                item.track().service(),
                item.track().type(),
                value.percent(),
                value.amount(),
                value.currency(),
                value.per(),
                item.reach().from(),
                add == null ? null : add.period().to(),
                item instanceof OrderItem.End end ? end.discountId() : null,
                content.reference(),
                content.reason(),
                content.confirmTo());
    }
}
