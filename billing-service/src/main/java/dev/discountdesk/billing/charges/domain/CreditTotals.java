package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.contracts.value.Per;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds up what is left of credits: that of {@code UNTIL_USED} ones is still owed, and that of lapsed ones never will be. */
public final class CreditTotals {
    public record Sum(Per per, Currency currency, long credits, BigDecimal unused) {
        private Sum plus(Sum other) {
            return new Sum(per, currency, credits + other.credits, unused.add(other.unused));
        }
    }

    private final Map<Sum, Sum> sums = new TreeMap<>(
            Comparator.comparing(Sum::per).thenComparing(sum -> sum.currency().getCurrencyCode()));

    public void add(Credit credit) {
        if (credit.hasLapsed()
                || (credit.value().lastsUntilUsed() && credit.unused().signum() > 0)) {
            Sum one = new Sum(credit.value().per(), credit.value().money().currency(), 1, credit.unused());
            sums.merge(one, one, Sum::plus);
        }
    }

    public List<Sum> sums() {
        return List.copyOf(sums.values());
    }
}
