package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.validation.domain.Rule;
import java.util.List;

/** Every rule on an item, in the order in which their violations are listed. */
public final class Rules {
    public static final List<Rule> ALL = List.of(
            new ClientIsNotErased(),
            new ServiceExists(),
            new ServiceIsEnabled(),
            new CurrencyMatches(),
            new DiscountToEndExists(),
            new DiscountIsAsSeen(),
            new CreditIsNotMoved(),
            new MoveGainsNoDays(),
            new MoveGainsNoServices(),
            new ChangesNoBilledDay(),
            new OverlapsNoDiscount(),
            new OverlapsNoEarlierItem(),
            new TypeIsListed(),
            new TypeIsNotRetired(),
            new TypeIsOnSale(),
            new CampaignHasAPlace(),
            new TypeIsNewToClient(),
            new MeetsNoExcludedType(),
            new StaysWithinLimit(),
            new StaysWithinCombinedLimit(),
            new StartsRecently(),
            new LargeDiscountIsApproved(),
            new FreeOfChargeIsNoted());

    private Rules() {}
}
