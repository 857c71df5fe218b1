package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.QuotesApi;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * The order that makes up for a forgotten discount, and how its credit was worked out.
 *
 * @param earlierCredits those that the client was given since the discount should have begun
 */
public record MadeGood(
        OrderForm form, QuotesApi.Difference owed, LocalDate firstFreeDay, List<Discount> earlierCredits) {

    public boolean hasCredit() {
        return new BigDecimal(owed.difference()).signum() > 0;
    }
}
