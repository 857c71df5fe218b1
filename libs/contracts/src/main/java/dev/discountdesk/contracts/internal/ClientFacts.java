package dev.discountdesk.contracts.internal;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link ClientQuery} for a client that exists.
 *
 * @param version rises with every change to the client, its bill groups or its discounts
 * @param cutReaches those that hold more discounts than one read gives; only their earliest are here
 * @param erased true if its personal data was erased, and otherwise absent
 */
public record ClientFacts(
        ClientId id,
        long version,
        Currency currency,
        Set<ServiceCode> enabledServices,
        Set<ServiceCode> disabledServices,
        List<Discount> discounts,
        BillGroupHistory billGroups,
        Set<ClientQuery.Reach> cutReaches,
        @Nullable Boolean erased) {

    public ClientFacts {
        billGroups = requireNonNullElse(billGroups, BillGroupHistory.ALWAYS_DEFAULT);
        cutReaches = requireNonNullElse(cutReaches, Set.of());
    }

    public ClientFacts(
            ClientId id,
            long version,
            Currency currency,
            Set<ServiceCode> enabledServices,
            Set<ServiceCode> disabledServices,
            List<Discount> discounts,
            BillGroupHistory billGroups,
            Set<ClientQuery.Reach> cutReaches) {
        this(id, version, currency, enabledServices, disabledServices, discounts, billGroups, cutReaches, null);
    }

    public ClientFacts(
            ClientId id,
            long version,
            Currency currency,
            Set<ServiceCode> enabledServices,
            Set<ServiceCode> disabledServices,
            List<Discount> discounts) {
        this(
                id,
                version,
                currency,
                enabledServices,
                disabledServices,
                discounts,
                BillGroupHistory.ALWAYS_DEFAULT,
                Set.of());
    }

    /** The lowest of the {@link dev.discountdesk.contracts.Formats} whose readers understand these facts. */
    public int format() {
        boolean isPlain = billGroups.equals(BillGroupHistory.ALWAYS_DEFAULT) && cutReaches.isEmpty();
        return discounts.stream()
                .mapToInt(Discount::format)
                .reduce(isPlain ? Formats.FIRST : Formats.SECOND, Math::max);
    }

    /** The version of a client that does not exist. */
    public static final long UNKNOWN_CLIENT = 0;

    /** Whether no reach that holds these days, for that type or without one for all types, was cut short. */
    public boolean knowsAll(ServiceCode service, @Nullable DiscountType type, Period days) {
        return cutReaches.stream()
                .noneMatch(cut -> cut.service().equals(service)
                        && Objects.equals(cut.type(), type)
                        && cut.period().contains(days.from())
                        && cut.period().contains(days.lastDay()));
    }

    ClientFacts with(List<Discount> others) {
        return new ClientFacts(
                id, version, currency, enabledServices, disabledServices, others, billGroups, cutReaches, erased);
    }

    public boolean wasErased() {
        return Boolean.TRUE.equals(erased);
    }

    public boolean has(ServiceCode service) {
        return enabledServices.contains(service) || disabledServices.contains(service);
    }
}
