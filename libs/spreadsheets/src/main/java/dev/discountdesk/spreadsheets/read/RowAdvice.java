package dev.discountdesk.spreadsheets.read;

/**
 * Adds to a row's fault the parameter that may settle it, whoever has found the fault.
 *
 * @param fillDown the columns that stand only on each client's first row, or empty
 */
record RowAdvice(Header header, Dialect dialect, String fillDown) {
    RowFault on(RowFault fault, RawRow row) {
        RowFault advised = onCause(fault, row);
        return row.hidden()
                ? advised.advising("hiddenRows", "Pass hiddenRows=SKIP to leave out hidden rows such as this one.")
                : advised;
    }

    private RowFault onCause(RowFault fault, RawRow row) {
        if (lacksClient(fault, row)) {
            return fault.advising(
                    "fillDown", "Pass fillDown=" + fillDown + " if a blank cell means the value above it.");
        }
        boolean isOnPeriod = CommonColumns.FROM.name().equals(fault.column())
                || CommonColumns.TO.name().equals(fault.column());
        if (fault.code().equals("DUPLICATE") && isOnPeriod && dialect.ends() == null) {
            return fault.advising("ends", "Pass ends=EXCLUSIVE if each to is the day after the last.");
        }
        return fault.code().equals("END_BEFORE_START") && dialect.ends() == Dialect.Ends.EXCLUSIVE
                ? fault.advising("ends", "With ends=EXCLUSIVE, to is the day before the one in the file.")
                : fault;
    }

    private boolean lacksClient(RowFault fault, RawRow row) {
        int client = header.indexOf(Column.Kind.ID);
        if (fillDown.isEmpty() || !row.cell(client).isBlank()) {
            return false;
        }
        return fault.code().equals("STRAY_ROW")
                ? !StrayRows.isTotal(row, header)
                : header.columns().get(client).name().equals(fault.column());
    }
}
