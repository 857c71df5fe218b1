package dev.discountdesk.console.api;

import java.util.List;

/** What the discounts take off a file of charges. */
public interface Pricing {

    record Total(String currency, String type, String discount) {}

    /** The answer to a file of charges, without its lines, which can be very many. */
    record Totals(List<Total> totals, List<Notice> notices, List<String> ignoredColumns) {

        /** A column that was not read may have held the charges' periods. */
        public List<Notice> remarks() {
            return notices.isEmpty()
                    ? ignoredColumns.stream()
                            .map(column -> new Notice(
                                    "IGNORED_COLUMN", "The column " + column + " was not read.", null, column))
                            .toList()
                    : notices;
        }
    }
}
