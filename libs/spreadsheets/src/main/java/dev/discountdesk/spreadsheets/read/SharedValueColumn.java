package dev.discountdesk.spreadsheets.read;

/** Sorts the cells under a heading such as "Discount" into percents and amounts, each by its unit. */
final class SharedValueColumn {
    private SharedValueColumn() {}

    static void split(Grid grid) {
        Header header = grid.header();
        int percent = header.indexOf(Column.Kind.PERCENT);
        int amount = header.indexOf(Column.Kind.AMOUNT);
        if (percent < 0
                || amount < 0
                || header.placeOf(percent) < 0
                || header.placeOf(percent) != header.placeOf(amount)) {
            return;
        }
        for (RawRow row : grid.rows()) {
            Cell cell = row.cells().get(percent);
            if (!cell.isBlank()) {
                row.cells().set(isMoney(cell, row.line(), header, percent) ? percent : amount, Cell.blank());
            }
        }
    }

    private static boolean isMoney(Cell cell, int line, Header header, int column) {
        WrittenNumber number = WrittenNumber.of(cell).orElse(null);
        if (number == null || number.isPercentage()) {
            return false;
        }
        if (number.units().isEmpty()
                && number.asFraction().signum() != 0
                && header.currencySignOf(column).isEmpty()) {
            String heading = header.label(header.placeOf(column));
            throw MalformedFileException.at(
                    line,
                    "AMBIGUOUS_COLUMN",
                    heading + " (" + Texts.excerpt(cell.text()) + ") may be a percent or an amount. Pass columns="
                            + heading + ":percent or columns=" + heading + ":amount.");
        }
        return true;
    }
}
