package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which lines a list or a total is about. What is null does not matter.
 *
 * @param type of one of the line's parts, as is {@code discountId}
 * @param from bounds the line's first day, as does {@code to}
 * @param group of the line's cycle
 * @param isVoid whether the void lines are wanted instead of those that count
 */
public record LineFilter(
        @Nullable ClientId clientId,
        @Nullable UUID cycleId,
        @Nullable ServiceCode service,
        @Nullable DiscountType type,
        @Nullable UUID discountId,
        @Nullable String id,
        @Nullable String reference,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable BillGroup group,
        @Nullable Currency currency,
        boolean isVoid) {
    public static LineFilter of(ClientId client, UUID cycleId) {
        return new LineFilter(client, cycleId, null, null, null, null, null, null, null, null, null, false);
    }

    /** Whether it picks one client's lines, or a few, rather than a part of a whole bill run. */
    public boolean isNarrow() {
        return clientId != null || discountId != null || id != null || reference != null;
    }
}
