package dev.discountdesk.notification.application;

import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.Outcome;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/** The way to one destination. */
public interface Sender {
    /** Gives the senders of one kind that the configuration asks for. It is called once, at the start. */
    interface Source {
        List<Sender> senders();
    }

    String destination();

    /** The event types that it wants; empty for all. */
    Set<String> types();

    /** Makes one attempt, and ends within the delivery timeout. A failure counts as a failed attempt. */
    Uni<Outcome> send(Delivery delivery);
}
