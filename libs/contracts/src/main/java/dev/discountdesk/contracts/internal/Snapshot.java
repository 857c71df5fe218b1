package dev.discountdesk.contracts.internal;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.Formatted;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.DiscountType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What client-service knew at one moment.
 *
 * @param standingVerdicts those that the ledger holds already for the submissions asked about
 * @param newPolicy absent while the policy is the one that the request named
 * @param places for the types that the request names; a type without {@code maxClients} is left out
 * @param origins those of the clients' moved discounts, whose own JSON is public and has none; absent if none was moved
 * @param knownFormat the newest that the replica which read it knows. It has overlooked whatever is newer.
 */
public record Snapshot(
        List<ClientFacts> clients,
        List<Verdict> standingVerdicts,
        @Nullable PolicyInForce newPolicy,
        List<PlacesTaken> places,
        @Nullable List<OriginOf> origins,
        int knownFormat) {

    public Snapshot {
        // A replica of the second format does not say which it knows.
        knownFormat = Math.max(knownFormat, Formats.SECOND);
        places = requireNonNullElse(places, List.of());
        clients = origins == null ? clients : withOrigins(clients, origins);
    }

    public Snapshot(
            List<ClientFacts> clients,
            List<Verdict> standingVerdicts,
            @Nullable PolicyInForce newPolicy,
            List<PlacesTaken> places) {
        this(clients, standingVerdicts, newPolicy, places, originsIn(clients), Formats.NEWEST);
    }

    public Snapshot(List<ClientFacts> clients, List<Verdict> standingVerdicts, @Nullable PolicyInForce newPolicy) {
        this(clients, standingVerdicts, newPolicy, List.of());
    }

    public Snapshot(List<ClientFacts> clients, List<Verdict> standingVerdicts) {
        this(clients, standingVerdicts, null);
    }

    public Snapshot with(List<PlacesTaken> taken) {
        return new Snapshot(clients, standingVerdicts, newPolicy, taken, origins, knownFormat);
    }

    /**
     * The lowest of the {@link Formats} whose readers may be given this. A reader of the first may be given a policy or
     * a verdict of the second: it names no policy in its decisions, so they are not stored while there is one.
     */
    public int format() {
        IntStream ofPolicy = Stream.ofNullable(newPolicy)
                .mapToInt(inForce -> inForce.policy().format());
        IntStream ofVerdicts = standingVerdicts.stream()
                .flatMap(verdict -> requireNonNullElse(verdict.endedDays(), List.<Discount>of()).stream())
                .mapToInt(Discount::format);
        return IntStream.concat(
                        clients.stream().mapToInt(client -> client.wasErased() ? Formats.THIRD : client.format()),
                        IntStream.concat(ofPolicy, ofVerdicts).filter(format -> format > Formats.SECOND))
                .max()
                .orElse(Formats.FIRST);
    }

    private static @Nullable List<OriginOf> originsIn(List<ClientFacts> clients) {
        List<OriginOf> origins = clients.stream()
                .flatMap(client -> client.discounts().stream())
                .flatMap(discount ->
                        Stream.ofNullable(discount.origin()).map(origin -> new OriginOf(discount.id(), origin)))
                .toList();
        return origins.isEmpty() ? null : origins;
    }

    private static List<ClientFacts> withOrigins(List<ClientFacts> clients, List<OriginOf> origins) {
        Map<UUID, Discount.Origin> byId = new HashMap<>();
        origins.forEach(each -> byId.put(each.discountId(), each.origin()));
        return clients.stream()
                .map(client -> client.with(client.discounts().stream()
                        .map(discount -> discount.withOrigin(byId.get(discount.id())))
                        .toList()))
                .toList();
    }

    public record OriginOf(UUID discountId, Discount.Origin origin) {}

    /** How many clients have a discount of this type, past ones included. */
    public record PlacesTaken(DiscountType type, int clients) {}

    /**
     * Asks for a snapshot.
     *
     * @param policyRevision names the policy that the caller has already
     * @param placesOf the types whose holders are to be counted
     * @param format that of the orders and the policy for which it is asked
     */
    public record Request(
            List<ClientQuery> clients,
            List<UUID> submissionIds,
            @Nullable UUID policyRevision,
            Set<DiscountType> placesOf,
            int format)
            implements Formatted {
        public Request {
            placesOf = requireNonNullElse(placesOf, Set.of());
        }

        public Request(
                List<ClientQuery> clients,
                List<UUID> submissionIds,
                @Nullable UUID policyRevision,
                Set<DiscountType> placesOf) {
            this(clients, submissionIds, policyRevision, placesOf, Formats.SECOND);
        }

        public Request(List<ClientQuery> clients, List<UUID> submissionIds, @Nullable UUID policyRevision) {
            this(clients, submissionIds, policyRevision, Set.of());
        }

        public Request(List<ClientQuery> clients, List<UUID> submissionIds) {
            this(clients, submissionIds, null);
        }
    }
}
