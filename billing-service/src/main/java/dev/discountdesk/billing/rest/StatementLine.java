package dev.discountdesk.billing.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.platform.json.DiscountJson;
import java.util.List;
import java.util.stream.Stream;

record StatementLine(@JsonUnwrapped DiscountJson discount, long days) {
    static final List<String> CSV_HEADER =
            Stream.concat(DiscountJson.CSV_HEADER.stream(), Stream.of("days")).toList();

    static StatementLine of(Discount cutToCycle) {
        return new StatementLine(
                DiscountJson.of(cutToCycle), cutToCycle.period().days());
    }

    List<?> csvRow() {
        return Stream.concat(discount.csvRow().stream(), Stream.of(days)).toList();
    }
}
