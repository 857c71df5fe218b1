package dev.discountdesk.order.imports.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.platform.json.ItemJson;
import dev.discountdesk.spreadsheets.read.Table;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of an order file as it was understood. Its reason is that of its whole order. */
record SampleRow(
        int row,
        ClientId client,
        @JsonUnwrapped ItemJson item,
        @Nullable String reference,
        @Nullable String reason,
        @Nullable String confirmTo) {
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
        return new SampleRow(
                order.lines().get(index),
                content.clientId(),
                ItemJson.of(content.items().get(index)),
                content.reference(),
                content.reason(),
                content.confirmTo());
    }
}
