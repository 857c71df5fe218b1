package dev.discountdesk.client.domain;

import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.Decisions;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The places of the campaigns that a batch of decisions concerns, counted on from one client to the next. A campaign is a
 * type with {@code maxClients}, and a client holds one of its places while it has any discount of that type.
 */
public final class Places {
    public static final Places NO_CAMPAIGNS = new Places(List.of(), Set.of(), List.of());

    public record Campaign(DiscountType type, int maxClients, int holders) {}

    /** How many discounts of a campaign's type a client has. */
    public record Holding(ClientId client, DiscountType type, int discounts) {}

    private record Holder(ClientId client, DiscountType type) {}

    private final Map<DiscountType, Campaign> campaigns = new HashMap<>();
    private final Set<DiscountType> busy;
    private final Map<Holder, Integer> discounts = new HashMap<>();

    /** {@code busy} are the campaigns that another transaction has kept locked, so that their places are unknown. */
    public Places(List<Campaign> locked, Set<DiscountType> busy, List<Holding> holdings) {
        this.busy = busy;
        locked.forEach(campaign -> campaigns.put(campaign.type(), campaign));
        holdings.forEach(held -> discounts.put(new Holder(held.client(), held.type()), held.discounts()));
    }

    /** The types whose places these decisions rest on, or may take or free. */
    public static Set<DiscountType> typesOf(Decisions.OfClient client) {
        Set<DiscountType> types = new HashSet<>(client.placeFree());
        types.addAll(client.soldOut());
        client.decisions()
                .forEach(decision ->
                        decision.effect().forEach(item -> types.add(item.track().type())));
        return types;
    }

    /**
     * Takes and frees the places that these changes need, provided that each campaign is still as full or as free as the
     * validator found it. Otherwise it counts nothing, and gives false. Call it once a client.
     */
    public boolean tryToBook(Decisions.OfClient client, List<DiscountChange> changes) {
        if (campaigns.isEmpty() && busy.isEmpty()) {
            return true;
        }
        List<Campaign> after = new ArrayList<>();
        for (DiscountType type : typesOf(client)) {
            if (busy.contains(type)) {
                return false;
            }
            Campaign campaign = campaigns.get(type);
            if (campaign != null) {
                Optional<Campaign> booked = book(campaign, client, changes);
                if (booked.isEmpty()) {
                    return false;
                }
                after.add(booked.get());
            }
        }
        after.forEach(campaign -> campaigns.put(campaign.type(), campaign));
        return true;
    }

    private Optional<Campaign> book(Campaign campaign, Decisions.OfClient client, List<DiscountChange> changes) {
        DiscountType type = campaign.type();
        int before = discounts.getOrDefault(new Holder(client.clientId(), type), 0);
        boolean held = before > 0;
        boolean holds = before + discountsGained(type, changes) > 0;
        int others = campaign.holders() - (held ? 1 : 0);
        boolean needsFreePlace = (holds && !held) || client.placeFree().contains(type);
        boolean isOutdated = others < campaign.maxClients() ? client.soldOut().contains(type) : needsFreePlace;
        return isOutdated
                ? Optional.empty()
                : Optional.of(new Campaign(type, campaign.maxClients(), others + (holds ? 1 : 0)));
    }

    private static int discountsGained(DiscountType type, List<DiscountChange> changes) {
        return changes.stream()
                .filter(change -> change.discount().track().type().equals(type))
                .mapToInt(change -> change instanceof DiscountChange.Ended ended
                        ? (ended.remainder().isEmpty() ? -1 : 0)
                        : 1)
                .sum();
    }
}
