package dev.discountdesk.notification.persistence;

import dev.discountdesk.notification.domain.Destination;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Collection;
import java.util.List;

@ApplicationScoped
public class DestinationRepository implements PanacheRepositoryBase<Destination, String> {
    public Uni<List<Destination>> webhooks() {
        return list("name <> ?1", Destination.MAIL);
    }

    public Uni<Integer> markSeen(Collection<String> names, Instant now) {
        return update("seenAt = ?1 where name in ?2", now, names);
    }

    public Uni<List<Destination>> unseenSince(Instant time) {
        return list("seenAt < ?1", time);
    }
}
