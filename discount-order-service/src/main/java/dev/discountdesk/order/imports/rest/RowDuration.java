package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.request.Text;
import dev.discountdesk.spreadsheets.read.Row;
import dev.discountdesk.spreadsheets.read.RowFault;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What billers write for how long a discount lasts. Without it, a credit would come off every bill. */
enum RowDuration {
    ONCE("once|one[-_ ]?(off|time)|single[-_ ]use|einmalig"),
    REPEATING("repeating|limited[-_ ]period|temporal"),
    FOREVER("forever");

    static final Pattern WORDS = Pattern.compile(
            Stream.of(values()).map(duration -> duration.words.pattern()).collect(Collectors.joining("|")),
            Pattern.CASE_INSENSITIVE);

    private final Pattern words;

    RowDuration(String words) {
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    }

    /** Null if the row has none, or another word. */
    static @Nullable RowDuration of(Row row) {
        String text = row.get(OrderColumns.DURATION);
        return text == null
                ? null
                : Stream.of(values())
                        .filter(duration -> duration.isSaidBy(text))
                        .findAny()
                        .orElse(null);
    }

    /** Why the item that a row gives would not last as long as the row's duration says, if it would not. */
    static Optional<RowFault> faultOf(Row row, OrderItem item) {
        String text = row.get(OrderColumns.DURATION);
        if (text == null || !(item instanceof OrderItem.Add add)) {
            return Optional.empty();
        }
        RowDuration duration = of(row);
        if (duration == null) {
            return add.period().to() == null
                    ? Optional.of(fault(
                            row, text, "INVALID_VALUE", "must be once, repeating or forever in a row without an end."))
                    : Optional.empty();
        }
        return Optional.ofNullable(duration.objectionTo(add))
                .map(cause -> fault(row, text, "CONFLICTING_VALUE", cause));
    }

    private static RowFault fault(Row row, String text, String code, String predicate) {
        return row.advised(new RowFault(
                code, row.line(), OrderColumns.DURATION.name(), "duration (" + Text.excerpt(text) + ") " + predicate));
    }

    boolean isSaidBy(String text) {
        return words.matcher(text).matches();
    }

    Pattern words() {
        return words;
    }

    private @Nullable String objectionTo(OrderItem.Add add) {
        Period days = add.period();
        if (this == ONCE && add.terms().value() instanceof FixedAmount amount) {
            return amount.isOneOff() ? null : "does not fit the row's per.";
        }
        return switch (this) {
            case ONCE ->
                days.to() != null && !days.to().isAfter(days.from().plusMonths(1))
                        ? null
                        : "beside a percent needs the days of that one bill, a month at most. Give its last day under to, or 1 under months.";
            case REPEATING -> days.to() == null ? "needs an end. Give months or to." : null;
            case FOREVER -> null;
        };
    }
}
