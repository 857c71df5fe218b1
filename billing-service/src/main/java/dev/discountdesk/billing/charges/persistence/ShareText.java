package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.pricing.domain.Fraction;
import dev.discountdesk.billing.pricing.domain.Share;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shares as a column holds them: {@code discountId from to monthLength fraction}, with a comma between two. */
final class ShareText {
    private ShareText() {}

    static String write(List<Share> shares) {
        return shares.stream()
                .map(share -> share.discountId() + " " + share.days().from() + " "
                        + share.days().lastDay() + " " + share.monthLength() + " " + share.perDay())
                .collect(Collectors.joining(","));
    }

    static List<Share> read(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return List.of();
        }
        return Stream.of(text.split(",", -1))
                .map(share -> share.split(" ", -1))
                .map(fields -> new Share(
                        UUID.fromString(fields[0]),
                        new Period(Days.parse(fields[1]), Days.parse(fields[2])),
                        Integer.parseInt(fields[3]),
                        Fraction.parse(fields[4])))
                .toList();
    }
}
