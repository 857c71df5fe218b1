package dev.discountdesk.console.api;

import java.util.List;

/** Charges, and what the discounts take off them. */
public interface Pricing {

    record Charge(String clientId, String service, String amount, String currency) {}

    record Request(String from, String to, List<Charge> charges) {}

    record Share(String type, String amount) {}

    record Line(String service, String currency, String amount, String discount, String net, List<Share> parts) {}

    record Quote(List<Line> lines) {}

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
