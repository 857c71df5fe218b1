package dev.discountdesk.notification.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/**
 * A webhook, or the mail server. Its address and secrets stay in the configuration. It is stored so that every replica
 * keeps events for it, also one that a rollout has not reached yet.
 */
@Entity
public class Destination {
    public static final String MAIL = "mail";

    @Id
    private String name;

    private String types;
    private Instant since;
    private Instant seenAt;

    protected Destination() {}

    /** It gets the events from now on. No types means all. */
    public Destination(String name, Set<String> types, Instant now) {
        this.name = name;
        this.since = now;
        reconfigure(types, now);
    }

    public final void reconfigure(Set<String> wantedTypes, Instant now) {
        types = String.join(",", wantedTypes);
        seenAt = now;
    }

    public boolean wants(Message message) {
        return existedAt(message.time())
                && (types.isEmpty() || List.of(types.split(",", -1)).contains(message.type()));
    }

    public boolean existedAt(Instant time) {
        return !time.isBefore(since);
    }

    public String name() {
        return name;
    }

    /** When a replica last had it in its configuration. */
    public Instant seenAt() {
        return seenAt;
    }
}
