package dev.discountdesk.spreadsheets.read;

import java.util.List;

/** Says why a cell has no value. The predicate reads on from the column and the cell: "from (31.2.2027) is …". */
final class UnreadableCellException extends RuntimeException {
    private final String code;
    private final String predicate;
    private final List<String> parameters;

    UnreadableCellException(String code, String predicate, String... parameters) {
        // A file may hold a hundred thousand of these, and nobody reads their stack traces.
        super(predicate, null, false, false);
        this.code = code;
        this.predicate = predicate;
        this.parameters = List.of(parameters);
    }

    RowFault at(int row, Column column, Cell cell) {
        return new RowFault(
                code,
                row,
                column.name(),
                column.name() + " (" + Texts.excerpt(cell.text()) + ") " + predicate,
                parameters);
    }
}
