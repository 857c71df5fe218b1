package dev.discountdesk.contracts.policy;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.value.DiscountType;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the policy says about one discount type.
 *
 * @param retired whether it takes no new discounts
 * @param approvalAbove an item that exceeds this needs a second person
 * @param max an item that exceeds this is refused, approved or not
 * @param soldFrom the first day (UTC) on which an order that adds it may be submitted
 * @param soldUntil the last such day
 * @param maxClients how many clients may have it, past discounts included
 * @param oncePerClient whether only a client who has never had it may get it
 * @param excludes the types with which it may not share a day on a service, whichever came first
 */
public record ListedType(
        DiscountType code,
        @Nullable String name,
        @Nullable Boolean retired,
        @Nullable Offer offer,
        @Nullable Limit approvalAbove,
        @Nullable Limit max,
        @Nullable LocalDate soldFrom,
        @Nullable LocalDate soldUntil,
        @Nullable Integer maxClients,
        @Nullable Boolean oncePerClient,
        @Nullable List<DiscountType> excludes) {
    /** A type that is no campaign. */
    public ListedType(
            DiscountType code,
            @Nullable String name,
            @Nullable Boolean retired,
            @Nullable Offer offer,
            @Nullable Limit approvalAbove,
            @Nullable Limit max) {
        this(code, name, retired, offer, approvalAbove, max, null, null, null, null, null);
    }

    /** The lowest of the {@link Formats} whose readers understand this type. */
    public int format() {
        boolean isCampaign = soldFrom != null
                || soldUntil != null
                || maxClients != null
                || Boolean.TRUE.equals(oncePerClient)
                || (excludes != null && !excludes.isEmpty());
        boolean offersLastingCredit =
                offer != null && offer.value() != null && offer.value().lastsUntilUsed();
        return isCampaign || offersLastingCredit ? Formats.THIRD : Formats.SECOND;
    }
}
