package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What settles a date or number that has two readings: first the caller, and then the file's other cells.
 *
 * @param languages those that have every month name in the file; empty if there are none, or no such names
 */
record Conventions(Notation given, Notation proven, Set<Locale> languages, Dialect dialect, boolean isCommaDelimited) {
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    /** Cells that disagree prove nothing. Nor does a percent, which is often typed by hand beside exported amounts. */
    static Conventions of(ReadOptions options, Grid grid) {
        Set<DateOrder> orders = new HashSet<>();
        Set<DecimalMark> marks = new HashSet<>();
        Set<Set<Locale>> languages = new HashSet<>();
        List<Column> columns = grid.header().columns();
        for (int index = 0; index < columns.size(); index++) {
            if (!grid.header().has(index)) {
                continue;
            }
            if (columns.get(index).holdsDates()) {
                typed(grid, index)
                        .filter(text -> !ISO_DATE.matcher(text).matches())
                        .forEach(text -> {
                            Dates.orderProvenBy(text).ifPresent(orders::add);
                            languages.add(Dates.languagesOf(text));
                        });
            } else if (columns.get(index).holdsMoney() || columns.get(index).kind() == Column.Kind.QUANTITY) {
                typed(grid, index)
                        .forEach(text -> WrittenNumber.of(text)
                                .flatMap(WrittenNumber::provenMark)
                                .ifPresent(marks::add));
            }
        }
        return new Conventions(
                options.notation(),
                new Notation(sole(orders), sole(marks)),
                shared(languages),
                options.dialect(),
                grid.isCommaDelimited());
    }

    /** For a number that may have any count of decimals. */
    BigDecimal valueOf(WrittenNumber number) {
        DecimalMark mark = given.decimalMark() == null ? proven.decimalMark() : given.decimalMark();
        if (mark == null && number.isAmbiguous()) {
            throw number.ambiguous();
        }
        return number.value(requireNonNullElse(mark, DecimalMark.POINT));
    }

    /** With dots the day comes first, unless the caller says otherwise. */
    @Nullable
    DateOrder dateOrder(boolean dotted) {
        if (given.dateOrder() != null) {
            return given.dateOrder();
        }
        return dotted ? DateOrder.DMY : proven.dateOrder();
    }

    private static Stream<String> typed(Grid grid, int index) {
        return grid.rows().stream()
                .map(row -> row.cell(index))
                .filter(cell -> cell instanceof Cell.Text && !cell.isBlank())
                .map(Cell::text)
                .distinct();
    }

    private static <T> @Nullable T sole(Set<T> proven) {
        return proven.size() == 1 ? proven.iterator().next() : null;
    }

    private static Set<Locale> shared(Set<Set<Locale>> languages) {
        return languages.stream()
                .filter(some -> !some.isEmpty())
                .reduce((some, others) -> some.stream().filter(others::contains).collect(Collectors.toSet()))
                .orElse(Set.of());
    }
}
