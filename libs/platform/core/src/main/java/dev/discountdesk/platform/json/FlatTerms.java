package dev.discountdesk.platform.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Terms;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * {@link Terms} as JSON and files spell them. What has terms extends this class, because Jackson reads an inherited
 * field directly, and an unwrapped one only through a buffer.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
public class FlatTerms {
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

    Terms toTerms() {
        return new Terms(value().toValue(), appliesTo);
    }
}
