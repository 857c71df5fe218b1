package dev.discountdesk.contracts.order;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Ids that every service works out alike, however often a submission is handled. */
public final class DerivedIds {
    private DerivedIds() {}

    /** The id of the discount that this item of this submission grants. */
    public static UUID ofDiscount(UUID submissionId, int itemIndex) {
        return of(submissionId, "discount/" + itemIndex);
    }

    static UUID of(UUID origin, String purpose) {
        return UUID.nameUUIDFromBytes((origin + "/" + purpose).getBytes(StandardCharsets.UTF_8));
    }
}
