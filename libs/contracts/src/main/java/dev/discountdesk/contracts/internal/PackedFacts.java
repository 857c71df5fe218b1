package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@link ClientFacts} of many clients, for pricing, with what they have in common written once. */
public record PackedFacts(List<Alike> clients, PackedDiscounts discounts) {

    /** The same {@link ClientQuery} for each of these clients. A client stands in one query of a call. */
    public record Query(List<ClientId> clientIds, List<ClientQuery.Reach> reaches) {
        public static Query of(ClientQuery single) {
            return new Query(List.of(single.clientId()), single.reaches());
        }

        public List<ClientQuery> unpack() {
            return clientIds.stream().map(id -> new ClientQuery(id, reaches)).toList();
        }
    }

    /** Clients that differ only in their ids and versions. They may have services that only others were asked about. */
    public record Alike(
            List<ClientId> ids,
            List<Long> versions,
            Currency currency,
            Set<ServiceCode> enabledServices,
            Set<ServiceCode> disabledServices,
            BillGroupHistory billGroups,
            boolean erased) {
        private ClientFacts client(int index, List<Discount> discounts) {
            return new ClientFacts(
                    ids.get(index),
                    versions.get(index),
                    currency,
                    enabledServices,
                    disabledServices,
                    discounts,
                    billGroups,
                    Set.of(),
                    erased ? true : null);
        }
    }

    public List<ClientFacts> unpack() {
        Map<ClientId, List<Discount>> byClient = new HashMap<>();
        for (Discount discount : discounts.unpack()) {
            byClient.computeIfAbsent(discount.clientId(), id -> new ArrayList<>(1))
                    .add(discount);
        }
        List<ClientFacts> facts = new ArrayList<>();
        for (Alike alike : clients) {
            for (int index = 0; index < alike.ids().size(); index++) {
                facts.add(alike.client(
                        index, eachOnce(byClient.getOrDefault(alike.ids().get(index), List.of()))));
            }
        }
        return facts;
    }

    /** The lowest of the {@link Formats} whose readers understand these facts. */
    public int format() {
        boolean isPlain =
                clients.stream().allMatch(alike -> alike.billGroups().equals(BillGroupHistory.ALWAYS_DEFAULT));
        return Math.max(isPlain ? Formats.FIRST : Formats.SECOND, discounts.format());
    }

    /** A discount comes once for each reach that it lies in. */
    private static List<Discount> eachOnce(List<Discount> found) {
        return found.size() < 2
                ? found
                : found.stream().distinct().sorted(Discount.BY_TRACK_AND_DAY).toList();
    }
}
