package dev.discountdesk.notification.domain;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something to deliver.
 *
 * @param id the same whenever its event is read again
 * @param lane the messages of one lane reach a destination in order
 * @param time when its event happened
 * @param recipient the address, for a mail
 * @param clientId whose order asked for it, for a mail
 * @param body JSON
 */
public record Message(
        String id,
        String lane,
        String type,
        Instant time,
        @Nullable String recipient,
        @Nullable String clientId,
        String body) {
    /** For a webhook. */
    public static Message ofEvent(String id, String lane, String type, Instant time, String body) {
        return new Message(id, lane, type, time, null, null, body);
    }
}
