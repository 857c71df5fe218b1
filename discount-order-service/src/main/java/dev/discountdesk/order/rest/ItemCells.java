package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.json.ItemJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists whose entries hold items are files with a row for each item. Its columns follow those of the entry. */
public final class ItemCells {

    private static final List<String> HEADER = ItemJson.headerAfter(
            "action",
            "service",
            "type",
            "percent",
            "amount",
            "currency",
            "per",
            "from",
            "to",
            "discountId",
            "toService",
            "resumeOn");

    private ItemCells() {}

    public static List<String> headerAfter(String... columnsOfEntry) {
        return Stream.concat(Stream.of(columnsOfEntry), HEADER.stream()).toList();
    }

    /** An entry without items still gets a row. */
    public static Stream<List<?>> rows(List<OrderItem> items, @Nullable Object... cellsOfEntry) {
        Stream<List<?>> ofItems = items.isEmpty()
                ? Stream.of(Collections.nCopies(HEADER.size(), ""))
                : items.stream().map(ItemCells::of);
        return ofItems.map(cells -> {
            List<@Nullable Object> row = new ArrayList<>(ListFile.cells(cellsOfEntry));
            row.addAll(cells);
            return row;
        });
    }

    private static List<?> of(OrderItem item) {
        ItemJson flat = ItemJson.of(item);
        FlatValue value = flat.value();
        OrderItem.Move move = item instanceof OrderItem.Move moving ? moving : null;
        return flat.rowAfter(
                item.action(),
                item.track().service(),
                item.track().type(),
                flat.percentCell(),
                flat.amountCell(),
                value.currency(),
                value.per(),
                item.reach().from(),
                flat.to(),
                flat.discountId(),
                move == null ? null : move.toService(),
                move == null ? null : move.resumeOn());
    }
}
