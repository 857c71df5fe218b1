package dev.discountdesk.contracts.policy;

import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Percent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How large and how long a discount may be. Once it names a percent or amounts, a value of any kind that it does not
 * name exceeds it, so that an amount is no way round a percentage.
 *
 * @param amounts at most one for each currency and {@code per}. {@code ONCE} stands for both kinds of credit.
 * @param months for an unbroken run of days of the type on one service, however many discounts make it up
 */
public record Limit(
        @Nullable Percent percent,
        @Nullable List<FixedAmount> amounts,
        @Nullable Months months) {}
