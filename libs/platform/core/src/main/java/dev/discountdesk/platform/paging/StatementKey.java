package dev.discountdesk.platform.paging;

import dev.discountdesk.contracts.value.Days;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a line stands in a statement.
 *
 * @param memberFrom tells apart the lines of a discount whose client left the group and came back; null is after them all
 */
public record StatementKey(DiscountKey discount, @Nullable LocalDate memberFrom) {
    private static final int DISCOUNT_PARTS = 4;

    public static StatementKey read(List<String> parts) {
        return new StatementKey(
                DiscountKey.read(parts), parts.size() > DISCOUNT_PARTS ? Days.parse(parts.get(DISCOUNT_PARTS)) : null);
    }

    public String cursor() {
        return memberFrom == null
                ? discount.cursor()
                : Cursor.of(discount.clientId(), discount.service(), discount.type(), discount.from(), memberFrom);
    }
}
