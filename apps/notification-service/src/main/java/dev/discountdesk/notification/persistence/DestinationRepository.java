package dev.discountdesk.notification.persistence;

import dev.discountdesk.notification.domain.Destination;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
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

    public Uni<Boolean> isStopped(String name) {
        return Sql.one("select exists (select from destination where name = $1 and is_stopped)", Row::flag, name);
    }

    public Uni<Void> stop(String name) {
        return Sql.update("update destination set is_stopped = true where name = $1 and not is_stopped", name)
                .replaceWithVoid();
    }

    /** An empty name stands for all. */
    public Uni<Void> resume(String name) {
        return Sql.update("update destination set is_stopped = false where is_stopped and $1 in ('', name)", name)
                .replaceWithVoid();
    }

    public Uni<Integer> markSeen(Collection<String> names, Instant now) {
        return update("seenAt = ?1 where name in ?2", now, names);
    }

    public Uni<List<Destination>> unseenSince(Instant time) {
        return list("seenAt < ?1", time);
    }
}
