package dev.discountdesk.notification.application;

import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.Destination;
import dev.discountdesk.notification.domain.Message;
import dev.discountdesk.notification.persistence.DeliveryRepository;
import dev.discountdesk.notification.persistence.DestinationRepository;
import dev.discountdesk.notification.persistence.MailClients;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns messages into stored deliveries. A message that a destination has had already makes no second one. */
@Singleton
public class Intake {
    private final Database database;
    private final DestinationRepository destinations;
    private final DeliveryRepository deliveries;
    private final MailClients mailClients;
    private final Dispatchers dispatchers;
    private final Clock clock;

    Intake(
            Database database,
            DestinationRepository destinations,
            DeliveryRepository deliveries,
            MailClients mailClients,
            Dispatchers dispatchers,
            Clock clock) {
        this.database = database;
        this.destinations = destinations;
        this.deliveries = deliveries;
        this.mailClients = mailClients;
        this.dispatchers = dispatchers;
        this.clock = clock;
    }

    public Uni<Void> storeForWebhooks(List<Message> events) {
        return database.read(destinations::webhooks)
                .onItem()
                .transformToMulti(webhooks -> Multi.createFrom().iterable(webhooks))
                .onItem()
                .transformToUniAndConcatenate(
                        webhook -> store(webhook, events, wanted -> appendUnknown(webhook.name(), wanted)))
                .onItem()
                .ignoreAsUni();
    }

    public Uni<Optional<Destination>> mailDestination() {
        return database.read(() -> destinations.findById(Destination.MAIL)).map(Optional::ofNullable);
    }

    public Uni<Void> storeMails(Destination mail, List<Message> mails) {
        return store(
                mail,
                mails,
                wanted -> mailClients
                        .withoutErased(wanted)
                        .call(kept -> appendUnknown(mail.name(), kept))
                        .call(deliveries::flush)
                        .chain(mailClients::add));
    }

    private Uni<Void> store(
            Destination destination, List<Message> messages, Function<List<Message>, Uni<Void>> storing) {
        List<Message> wanted = messages.stream().filter(destination::wants).toList();
        if (wanted.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return database.transaction(() -> storing.apply(wanted)).invoke(() -> dispatchers.wake(destination.name()));
    }

    private Uni<Void> appendUnknown(String destination, List<Message> messages) {
        return messages.isEmpty()
                ? Uni.createFrom().voidItem()
                : unknownAmong(destination, messages).chain(unknown -> append(destination, unknown));
    }

    private Uni<List<Message>> unknownAmong(String destination, List<Message> messages) {
        return deliveries
                .knownMessageIds(destination, messages.stream().map(Message::id).collect(Collectors.toSet()))
                .map(HashSet::new)
                .map(seen -> messages.stream()
                        .filter(message -> seen.add(message.id()))
                        .toList());
    }

    private Uni<Void> append(String destination, List<Message> messages) {
        if (messages.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return deliveries
                .lockBusyLanes(destination, messages.stream().map(Message::lane).collect(Collectors.toSet()))
                .map(busy -> lineUp(destination, messages, new HashSet<>(busy)))
                .chain(deliveries::persistInOrder);
    }

    private List<Delivery> lineUp(String destination, List<Message> messages, Set<String> busyLanes) {
        Instant now = clock.instant();
        List<Delivery> lined = new ArrayList<>();
        for (Message message : messages) {
            Delivery delivery = new Delivery(destination, message, now);
            if (busyLanes.add(message.lane())) {
                delivery.takeTurn(now);
            }
            lined.add(delivery);
        }
        return lined;
    }
}
