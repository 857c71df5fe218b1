package dev.discountdesk.spreadsheets.read;

/** Says why a cell has no value. The predicate reads on from the column and the cell: "from (31.2.2027) is …". */
final class UnreadableCellException extends RuntimeException {
    private final String code;
    private final String predicate;

    UnreadableCellException(String code, String predicate) {
        // A file may hold a hundred thousand of these, and nobody reads their stack traces.
        super(predicate, null, false, false);
        this.code = code;
        this.predicate = predicate;
    }

    RowFault at(int row, Column column, Cell cell) {
        return new RowFault(
                code, row, column.name(), column.name() + " (" + Texts.excerpt(cell.text()) + ") " + predicate);
    }
}
