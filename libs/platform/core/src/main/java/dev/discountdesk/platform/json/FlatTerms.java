package dev.discountdesk.platform.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@link Terms} as JSON and files spell them. What has terms extends this class, because Jackson reads an inherited
 * field directly, and an unwrapped one only through a buffer.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
public class FlatTerms {
    /** The columns of the terms besides the value. Readers may count columns, so every file has these last. */
    private static final List<String> LAST_COLUMNS = List.of("appliesTo");

    private @Nullable String percent;
    private @Nullable String amount;
    private @Nullable String currency;
    private @Nullable String per;
    private @Nullable Set<ChargeKind> appliesTo;

    @JsonCreator
    FlatTerms() {}

    FlatTerms(@Nullable Terms terms) {
        if (terms != null) {
            FlatValue value = FlatValue.of(terms.value());
            percent = value.percent();
            amount = value.amount();
            currency = value.currency();
            per = value.per();
            appliesTo = terms.appliesTo();
        }
    }

    public FlatValue value() {
        return new FlatValue(percent, amount, currency, per);
    }

    /** As one cell of a file, such as {@code RECURRING USAGE}. */
    public @Nullable String appliesToCell() {
        return appliesTo == null
                ? null
                : appliesTo.stream().map(ChargeKind::name).collect(Collectors.joining(" "));
    }

    /** These cells, and then those of the {@link #LAST_COLUMNS}. */
    public List<@Nullable Object> rowAfter(@Nullable Object... cells) {
        List<@Nullable Object> row = new ArrayList<>(Arrays.asList(cells));
        row.add(appliesToCell());
        return row;
    }

    public static List<String> headerAfter(String... columns) {
        return Stream.concat(Stream.of(columns), LAST_COLUMNS.stream()).toList();
    }

    public @Nullable BigDecimal percentCell() {
        return percent == null ? null : new BigDecimal(percent);
    }

    public @Nullable BigDecimal amountCell() {
        return amount == null ? null : new BigDecimal(amount);
    }

    Terms toTerms() {
        return new Terms(value().toValue(), appliesTo);
    }
}
