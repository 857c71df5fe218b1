package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Per;
import org.jspecify.annotations.Nullable;

/** Which credits a list is about. What is null does not matter. */
public record CreditFilter(
        @Nullable ClientId clientId,
        @Nullable Per per,
        boolean onlyUnused,
        @Nullable Boolean lapsed) {
    public static CreditFilter of(@Nullable ClientId client) {
        return new CreditFilter(client, null, false, null);
    }

    /** Of one of its client's credits. */
    public boolean keeps(Credit credit) {
        return (per == null || per == credit.value().per())
                && (!onlyUnused || credit.unused().signum() > 0)
                && (lapsed == null || lapsed == credit.hasLapsed());
    }
}
