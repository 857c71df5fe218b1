package dev.discountdesk.billing.charges.rest;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.discountdesk.billing.charges.domain.TotalKey;
import dev.discountdesk.billing.charges.domain.TotalRow;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of totals. Its first fields are the keys that the caller has chosen. */
record TotalRowView(List<TotalKey> by, TotalRow row) {
    static TotalRowView of(TotalRow row, List<TotalKey> by) {
        return new TotalRowView(by, row);
    }

    static List<String> header(List<TotalKey> by) {
        Stream<String> sums = by.stream().anyMatch(TotalKey::isOfParts)
                ? Stream.of("currency", "discount")
                : Stream.of("currency", "lines", "amount", "discount", "net");
        return Stream.concat(by.stream().map(TotalKey::field), sums).toList();
    }

    List<?> cells() {
        Stream<@Nullable Object> sums = Stream.of(row.currency(), row.lines(), row.amount(), row.discount(), row.net());
        return Stream.concat(by.stream().map(row.keys()::get), sums.filter(Objects::nonNull))
                .toList();
    }

    @JsonValue
    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        Iterator<?> cells = cells().iterator();
        for (String name : header(by)) {
            Object cell = cells.next();
            fields.put(name, cell instanceof BigDecimal amount ? amount.toPlainString() : cell);
        }
        return fields;
    }
}
