package dev.discountdesk.order.imports.rest;

import dev.discountdesk.order.imports.domain.ResultRow;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The file that tells what became of an import's rows, written so that it can be imported again as it is. */
final class ResultFile {
    static final List<String> HEADER = OrderColumns.header(
            "row",
            "client",
            "service",
            "type",
            "action",
            "percent",
            "amount",
            "currency",
            "from",
            "to",
            "reference",
            "reason",
            "state",
            "orderId",
            "violations",
            "per",
            "discount id",
            "confirm to");

    private ResultFile() {}

    static List<?> cells(ResultRow row) {
        Function<String, @Nullable Object> asOrdered =
                OrderColumns.cellsOf(row.order().content(), row.item());
        return HEADER.stream()
                .<@Nullable Object>map(column -> switch (column) {
                    case "row" -> row.line();
                    case "state" ->
                        row.order().lifeCycle().withdrawn()
                                ? "WITHDRAWN"
                                : row.order().state();
                    case "orderId" -> row.order().id();
                    case "violations" -> violations(row);
                    default -> asOrdered.apply(column);
                })
                .toList();
    }

    private static String violations(ResultRow row) {
        return row.violations().stream()
                .map(violation -> violation.code() + ": " + violation.detail())
                .collect(Collectors.joining(" "));
    }
}
