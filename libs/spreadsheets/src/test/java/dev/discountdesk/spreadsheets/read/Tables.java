package dev.discountdesk.spreadsheets.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small set of columns, and ways to look at what was read. */
final class Tables {
    static final Column CLIENT = Column.required("client", Column.Kind.ID, "client id", "customer");
    static final Column FROM = Column.required("from", Column.Kind.DATE);
    static final Column TO = CommonColumns.TO;
    static final Column PERCENT = Column.optional("percent", Column.Kind.PERCENT, "discount");
    static final Column AMOUNT = Column.optional("amount", Column.Kind.AMOUNT, "discount");
    static final Column CURRENCY = Column.optional("currency", Column.Kind.CURRENCY);
    static final Column REASON = Column.optional("reason", Column.Kind.TEXT);
    static final List<Column> COLUMNS = List.of(CLIENT, FROM, TO, PERCENT, AMOUNT, CURRENCY, REASON);

    private Tables() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static List<String> rows(String csv) {
        return rows(utf8(csv));
    }

    static List<String> rows(byte[] file) {
        return rows(file, ReadOptions.NONE);
    }

    /** Each row as its line and its values, with {@code CODE@column} for each fault. */
    static List<String> rows(byte[] file, ReadOptions options) {
        List<String> rows = new ArrayList<>();
        for (Row row : Table.read(file, COLUMNS, options)) {
            Stream<String> values = COLUMNS.stream().map(row::get).filter(Objects::nonNull);
            Stream<String> faults = row.faults().stream().map(fault -> fault.code() + "@" + fault.column());
            rows.add(row.line() + ": " + Stream.concat(values, faults).collect(Collectors.joining("|")));
        }
        return rows;
    }

    static ReadOptions withColumns(String columns) {
        return ReadOptions.from(Map.of("columns", columns));
    }

    static Table table(byte[] file) {
        return Table.read(file, COLUMNS, ReadOptions.NONE);
    }

    /** Each notice as {@code CODE@row}. */
    static List<String> notices(byte[] file) {
        return table(file).notices().stream()
                .map(notice -> notice.code() + "@" + notice.row())
                .toList();
    }

    static RowFault refusal(byte[] file) {
        MalformedFileException refusal = catchThrowableOfType(MalformedFileException.class, () -> rows(file));
        assertThat(refusal).as("the file is refused").isNotNull();
        return refusal.faults().get(0);
    }

    static void assertRefused(byte[] file, String code, int row) {
        assertThat(refusal(file)).extracting(RowFault::code, RowFault::row).containsExactly(code, row);
    }
}
