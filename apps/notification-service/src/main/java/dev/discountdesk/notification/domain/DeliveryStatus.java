package dev.discountdesk.notification.domain;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A delivery without its body, which may be large. */
public record DeliveryStatus(
        long id,
        String destination,
        String messageId,
        String lane,
        String type,
        @Nullable String recipient,
        Delivery.State state,
        int attempts,
        Instant createdAt,
        @Nullable Instant dueAt,
        @Nullable Instant finishedAt,
        @Nullable String lastError) {}
