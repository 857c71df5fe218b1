package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Dated;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.web.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a row's percentage comes to with the others on its service, on the day when that is most. */
final class CombinedPercent {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private record Percentage(
            String service,
            String type,
            BigDecimal percent,
            LocalDate from,
            @Nullable LocalDate to) implements Dated {}

    private CombinedPercent() {}

    /** One for each row; empty where the row is no percentage, or meets no other. */
    static List<String> of(List<ItemRow> rows, List<Discount> held) {
        List<Percentage> after = Stream.concat(
                        held.stream().flatMap(discount -> remainder(discount, rows)),
                        rows.stream().flatMap(CombinedPercent::added))
                .toList();
        return rows.stream()
                .map(row ->
                        added(row).findFirst().flatMap(own -> most(own, after)).orElse(""))
                .toList();
    }

    private static Optional<String> most(Percentage own, List<Percentage> all) {
        List<Percentage> others = all.stream()
                .filter(other ->
                        other.service().equals(own.service()) && !other.type().equals(own.type()))
                .filter(other -> other.touches(own.from(), own.to()))
                .toList();
        // The sum can only rise on a day when one of them begins.
        return others.stream()
                .map(other -> other.from().isAfter(own.from()) ? other.from() : own.from())
                .distinct()
                .map(day -> compound(
                        Stream.concat(Stream.of(own), others.stream().filter(other -> other.touches(day, day)))))
                .max(Comparator.naturalOrder())
                .map(percent -> percent.setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    private static BigDecimal compound(Stream<Percentage> percentages) {
        return HUNDRED.subtract(percentages
                .map(each ->
                        HUNDRED.subtract(each.percent()).max(BigDecimal.ZERO).movePointLeft(2))
                .reduce(HUNDRED, (left, share) -> left.multiply(share, MathContext.DECIMAL64)));
    }

    private static Stream<Percentage> added(ItemRow row) {
        if (row.ends() || row.unit() != Unit.PERCENT || !row.complete()) {
            return Stream.empty();
        }
        return row.days().stream()
                .map(days -> new Percentage(
                        Fields.code(row.service()),
                        Fields.code(row.type()),
                        new BigDecimal(row.number().plain()),
                        days.from(),
                        days.to()));
    }

    private static Stream<Percentage> remainder(Discount discount, List<ItemRow> rows) {
        LocalDate last = rows.stream()
                .filter(row -> row.endedAmong(List.of(discount)).isPresent())
                .flatMap(row -> Fields.day(row.from()).stream())
                .map(first -> first.minusDays(1))
                .min(Comparator.naturalOrder())
                .orElse(discount.to());
        return discount.terms().percent() == null || (last != null && last.isBefore(discount.from()))
                ? Stream.empty()
                : Stream.of(new Percentage(
                        discount.service(),
                        discount.type(),
                        new BigDecimal(discount.terms().percent()),
                        discount.from(),
                        last));
    }
}
