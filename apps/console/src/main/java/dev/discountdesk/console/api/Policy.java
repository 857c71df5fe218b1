package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What may be granted. Every part of it is optional. */
public record Policy(
        @Nullable String unknownTypes,
        @Nullable String maxCombinedPercent,
        @Nullable Integer maxBackdateDays,
        List<Type> types) {

    public static final Policy EMPTY = new Policy(null, null, null, List.of());

    public record Type(
            String code,
            @Nullable String name,
            @Nullable Boolean retired,
            @Nullable Offer offer,
            @Nullable Limit approvalAbove,
            @Nullable Limit max,
            @JsonUnwrapped Campaign campaign) {

        public boolean inUse() {
            return !Boolean.TRUE.equals(retired);
        }
    }

    public record Offer(
            @JsonUnwrapped Terms terms, @Nullable Integer months) implements Valued {}

    /** Absent amounts limit nothing, while an empty list of them lets no amount pass. */
    public record Limit(
            @Nullable String percent,
            @JsonSetter(nulls = Nulls.SET) @Nullable List<Amount> amounts,
            @Nullable Integer months) {}

    public record Amount(
            String amount, String currency, @Nullable String per) {

        public String label() {
            return amount + " " + currency + Unit.ofPer(per).shortSuffix();
        }
    }

    public record Version(long version, Instant at, String by, Policy policy) {}

    public Optional<Type> type(String code) {
        return types.stream().filter(type -> type.code().equals(code)).findFirst();
    }

    /** Puts a type, or none, where the one with that code stood; at the end if none did. */
    public Policy replacing(String code, @Nullable Type successor) {
        List<Type> changed = new ArrayList<>(types);
        int place = type(code).map(types::indexOf).orElse(types.size());
        changed.removeIf(type -> type.code().equals(code));
        if (successor != null) {
            changed.add(place, successor);
        }
        return new Policy(unknownTypes, maxCombinedPercent, maxBackdateDays, changed);
    }
}
