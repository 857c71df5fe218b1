package dev.discountdesk.billing.pricing.application;

import dev.discountdesk.billing.pricing.domain.ServiceFacts;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.http.Peer;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Reads the discounts of many services from client-service, a few at a time, to keep each answer small. */
@Singleton
public class DiscountReads {
    static final int MAX_DISCOUNTS_PER_SERVICE = 10_000;
    /** Each percentage makes the exact numbers of the next one longer. */
    static final int MAX_TYPES_PER_SERVICE = 1000;

    private static final int SERVICES_PER_READ = 1000;
    private static final int CLIENTS_PER_READ = 2500;
    private static final int USUAL_DISCOUNTS_PER_SERVICE = 4;
    private static final int SPARE_DISCOUNTS = 100;
    private static final int READS_AT_ONCE = 3;

    /** A service, and the days for which its discounts are wanted. */
    public record Wanted(ServiceKey service, Period days) {}

    /** Gets the services in the order of their clients, one at a time, and never on the event loop. */
    public interface Receiver {
        void found(ServiceKey service, ServiceFacts facts);

        /** For a service with more discounts or types on those days than can be priced. */
        void tooMany(Wanted wanted);
    }

    private record Read(List<Wanted> services, int limit, CompletionStage<Optional<List<ClientFacts>>> found) {}

    private final PricingFacts facts;

    DiscountReads(@RestClient PricingFacts facts) {
        this.facts = facts;
    }

    /** The discounts that share a day with the wanted ones. */
    public Uni<Void> onDays(List<Wanted> services, PricingMemory.Share memory, Receiver receiver) {
        return new Reading(false, memory, receiver).of(services);
    }

    /** Those, and the earlier credits that last until they are used. */
    public Uni<Void> withEarlierCredits(List<Wanted> services, PricingMemory.Share memory, Receiver receiver) {
        return new Reading(true, memory, receiver).of(services);
    }

    /** Those of the clients that exist, without services or discounts. */
    public Uni<List<ClientFacts>> clients(Set<ClientId> ids) {
        return Multi.createFrom()
                .iterable(Slices.of(ids.stream().sorted().toList(), id -> 1, CLIENTS_PER_READ))
                .onItem()
                .transformToUni(some -> Peer.call(
                        PricingFacts.PEER,
                        () -> read(List.of(new PackedFacts.Query(some, List.of())), SPARE_DISCOUNTS, false)))
                .merge(READS_AT_ONCE)
                .collect()
                .<List<ClientFacts>>in(ArrayList::new, List::addAll);
    }

    private final class Reading {
        private final boolean withCredits;
        private final PricingMemory.Share memory;
        private final Receiver receiver;

        Reading(boolean withCredits, PricingMemory.Share memory, Receiver receiver) {
            this.withCredits = withCredits;
            this.memory = memory;
            this.receiver = receiver;
        }

        /** A client's services stand together, so that they are mostly read at one moment, and found fastest. */
        Uni<Void> of(List<Wanted> services) {
            return Offload.when(
                            services.size() > SERVICES_PER_READ,
                            () -> services.stream()
                                    .sorted(Comparator.comparing(
                                            (Wanted wanted) -> wanted.service().client()))
                                    .toList())
                    .chain(sorted -> inTurn(Slices.of(sorted, service -> 1, SERVICES_PER_READ)))
                    .replaceWithVoid();
        }

        /** Reads ahead, so that this service, client-service and its database work at the same time. */
        private Uni<?> inTurn(List<List<Wanted>> slices) {
            Iterator<List<Wanted>> unread = slices.iterator();
            Queue<Read> started = new ArrayDeque<>();
            return Slices.inTurn(slices, slice -> {
                while (started.size() < READS_AT_ONCE && unread.hasNext()) {
                    List<Wanted> next = unread.next();
                    // Asks for few discounts first, since memory is set aside for as many as may come.
                    started.add(start(next, next.size() * USUAL_DISCOUNTS_PER_SERVICE + SPARE_DISCOUNTS));
                }
                return finish(started.remove());
            });
        }

        private Read start(List<Wanted> services, int limit) {
            memory.take(limit * PricingMemory.DISCOUNT_BEING_READ);
            return new Read(services, limit, ask(queries(services), limit).subscribeAsCompletionStage());
        }

        private Uni<Void> finish(Read read) {
            return Uni.createFrom()
                    .completionStage(read.found())
                    .chain(found -> Offload.when(found.isPresent(), () -> {
                        found.ifPresent(clients -> handOver(read.services(), clients));
                        return found.isPresent();
                    }))
                    .eventually(() -> memory.giveBack(read.limit() * PricingMemory.DISCOUNT_BEING_READ))
                    .chain(isRead -> isRead ? Uni.createFrom().voidItem() : readLarge(read.services(), read.limit()));
        }

        private Uni<Void> readLarge(List<Wanted> services, int exceededLimit) {
            int most = MAX_DISCOUNTS_PER_SERVICE;
            if (exceededLimit < most) {
                return finish(start(services, most));
            }
            if (services.size() == 1) {
                return Offload.when(true, () -> {
                            receiver.tooMany(services.get(0));
                            return true;
                        })
                        .replaceWithVoid();
            }
            int half = services.size() / 2;
            return finish(start(services.subList(0, half), most))
                    .chain(() -> finish(start(services.subList(half, services.size()), most)));
        }

        private void handOver(List<Wanted> services, List<ClientFacts> found) {
            Map<ClientId, ClientFacts> clients = new HashMap<>();
            Map<ServiceKey, List<Discount>> discounts = new HashMap<>();
            for (ClientFacts client : found) {
                clients.put(client.id(), client);
                for (Discount discount : client.discounts()) {
                    discounts
                            .computeIfAbsent(
                                    new ServiceKey(client.id(), discount.track().service()), key -> new ArrayList<>(1))
                            .add(discount);
                }
            }
            for (Wanted wanted : services) {
                ServiceKey service = wanted.service();
                List<Discount> onService = new ArrayList<>(discounts.getOrDefault(service, List.of()));
                if (!service.code().isEvery()) {
                    onService.addAll(
                            discounts.getOrDefault(new ServiceKey(service.client(), ServiceCode.EVERY), List.of()));
                }
                if (onService.size() > MAX_TYPES_PER_SERVICE
                        && onService.stream().map(Discount::track).distinct().count() > MAX_TYPES_PER_SERVICE) {
                    receiver.tooMany(wanted);
                } else {
                    receiver.found(service, new ServiceFacts(clients.get(service.client()), onService));
                }
            }
        }

        /** Empty if there are more discounts than the limit. */
        private Uni<Optional<List<ClientFacts>>> ask(List<PackedFacts.Query> queries, int limit) {
            return Peer.call(
                    PricingFacts.PEER,
                    () -> read(queries, limit, withCredits)
                            .map(Optional::of)
                            .onFailure(failure -> failure instanceof WebApplicationException refusal
                                    && refusal.getResponse().getStatus() == PricingFacts.TOO_MANY_DISCOUNTS)
                            .recoverWithItem(Optional.<List<ClientFacts>>empty()));
        }
    }

    private Uni<List<ClientFacts>> read(List<PackedFacts.Query> queries, int limit, boolean withCredits) {
        int format = withCredits ? Formats.THIRD : Formats.SECOND;
        return Peer.orOlderRoute(
                facts.read(format, limit, withCredits, queries).map(PackedFacts::unpack),
                () -> facts.readPlain(
                        format,
                        limit,
                        withCredits,
                        queries.stream()
                                .flatMap(query -> query.unpack().stream())
                                .toList()));
    }

    /** One query for all the clients that are charged for the same services and days. */
    private static List<PackedFacts.Query> queries(List<Wanted> services) {
        Map<ClientId, List<ClientQuery.Reach>> reaches = new LinkedHashMap<>();
        for (Wanted wanted : services) {
            reaches.computeIfAbsent(wanted.service().client(), client -> new ArrayList<>(1))
                    .add(new ClientQuery.Reach(wanted.service().code(), null, wanted.days()));
        }
        Map<List<ClientQuery.Reach>, PackedFacts.Query> queries = new LinkedHashMap<>();
        reaches.forEach(
                (client, own) -> queries.computeIfAbsent(own, first -> new PackedFacts.Query(new ArrayList<>(), first))
                        .clientIds()
                        .add(client));
        return List.copyOf(queries.values());
    }
}
