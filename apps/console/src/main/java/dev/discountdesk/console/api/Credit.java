package dev.discountdesk.console.api;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A one-off credit, and what is left of it.
 *
 * @param lapsed whether it could pay only one cycle, which is over
 */
public record Credit(
        String discountId,
        String clientId,
        String service,
        String type,
        String per,
        LocalDate from,
        String currency,
        String amount,
        String used,
        String unused,
        boolean lapsed,
        @Nullable String cancelledBy,
        @Nullable String cancelReason) {

    public boolean lastsUntilUsed() {
        return Unit.ofPer(per) == Unit.UNTIL_USED;
    }

    public String standing() {
        if (cancelledBy != null) {
            return "CANCELLED";
        }
        if (new BigDecimal(unused).signum() == 0) {
            return "USED_UP";
        }
        return lapsed ? "LAPSED" : "OPEN";
    }
}
