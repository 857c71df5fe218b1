package dev.discountdesk.notification.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One message on its way to one destination.
 *
 * <pre>
 * QUEUED --&gt; PENDING --&gt; DELIVERED, REFUSED or DROPPED
 *             |   ^
 *             v   | retry
 *            PARKED
 * </pre>
 *
 * <p>Only one unfinished delivery of a lane is ever attempted. The others are QUEUED, behind a PARKED one too, and so is
 * a finished one that is sent again.
 */
@Entity
public class Delivery {
    public enum State {
        QUEUED,
        PENDING,
        PARKED,
        DELIVERED,
        REFUSED,
        DROPPED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private String destination;
    private String messageId;
    private String lane;
    private String type;
    private @Nullable String recipient;
    private String body;

    @Enumerated(EnumType.STRING)
    private State state;

    private int attempts;
    private Instant createdAt;
    private @Nullable Instant firstAttemptAt;
    private @Nullable Instant dueAt;
    private @Nullable Instant finishedAt;
    private @Nullable String lastError;

    /** Whether an erasure can tell whose mail it is. Not so for what version 1.1 stored. */
    @SuppressWarnings("UnusedVariable") // The database reads it.
    private boolean knowsClients;

    protected Delivery() {}

    public Delivery(String destination, Message message, Instant now) {
        this.destination = destination;
        messageId = message.id();
        lane = message.lane();
        type = message.type();
        recipient = message.recipient();
        body = message.body();
        state = State.QUEUED;
        createdAt = now;
        knowsClients = true;
    }

    /** Nothing is ahead of it in its lane any more. */
    public void takeTurn(Instant now) {
        state = State.PENDING;
        dueAt = now;
    }

    /** If the attempt is never recorded, as after a crash, the delivery is due again when the lease ends. */
    public void startAttempt(Instant now, Duration lease) {
        attempts++;
        firstAttemptAt = requireNonNullElse(firstAttemptAt, now);
        dueAt = now.plus(lease);
    }

    /** False, and no change, if that attempt outlasted its lease and another has begun. */
    public boolean endAttempt(int attempt, Outcome outcome, RetryPolicy policy, Instant now) {
        if (state != State.PENDING || attempt != attempts) {
            return false;
        }
        boolean isError = outcome.kind() != Outcome.Kind.DELIVERED && outcome.kind() != Outcome.Kind.POSTPONED;
        lastError = isError ? outcome.reason() : null;
        switch (outcome.kind()) {
            case DELIVERED -> {
                // A webhook keeps its body, since its receiver may lose it.
                body = recipient == null ? body : "";
                finish(State.DELIVERED, now);
            }
            case REFUSED -> finish(State.REFUSED, now);
            case DROPPED -> finish(State.DROPPED, now);
            case GONE -> park(outcome);
            case FAILED -> backOffOrPark(outcome, policy, now);
            case POSTPONED -> {
                backOffOrPark(outcome, policy, now);
                // Nothing was sent, so the next failure starts at the shortest delay.
                attempts--;
            }
        }
        return true;
    }

    /** Queues it afresh, with the whole time until it is parked again. */
    public void retry() {
        attempts = 0;
        firstAttemptAt = null;
        finishedAt = null;
        state = State.QUEUED;
    }

    public void requireRetryable() {
        if (state != State.PARKED && state != State.REFUSED && state != State.DELIVERED) {
            throw new DeliveryStateException(
                    "Only a PARKED, REFUSED or DELIVERED delivery can be retried; this one is " + state + ".");
        }
        if (body.isEmpty()) {
            throw new DeliveryStateException(
                    "Its body was not kept: it is a delivered mail, or a webhook that version 1.1 delivered.");
        }
    }

    /** Gives it up, so that its lane can move on. */
    public void drop(Instant now) {
        if (state != State.PARKED && state != State.PENDING) {
            throw new DeliveryStateException(
                    "Only a PARKED or PENDING delivery can be dropped; this one is " + state + ".");
        }
        finish(State.DROPPED, now);
    }

    public long id() {
        return requireNonNull(id);
    }

    public String destination() {
        return destination;
    }

    public String messageId() {
        return messageId;
    }

    public String lane() {
        return lane;
    }

    public String type() {
        return type;
    }

    public @Nullable String recipient() {
        return recipient;
    }

    public String body() {
        return body;
    }

    public State state() {
        return state;
    }

    public int attempts() {
        return attempts;
    }

    public @Nullable Instant dueAt() {
        return dueAt;
    }

    /** Whether this is the first attempt after {@link #retry}. */
    public boolean isRetriedByOperator() {
        return attempts == 1 && lastError != null;
    }

    public boolean isFinished() {
        return finishedAt != null;
    }

    public DeliveryStatus status() {
        return new DeliveryStatus(
                id(),
                destination,
                messageId,
                lane,
                type,
                recipient,
                state,
                attempts,
                createdAt,
                dueAt,
                finishedAt,
                lastError);
    }

    private void backOffOrPark(Outcome outcome, RetryPolicy policy, Instant now) {
        if (now.isBefore(requireNonNull(firstAttemptAt).plus(policy.parkAfter()))) {
            dueAt = now.plus(policy.delayAfter(attempts, outcome));
        } else {
            park(outcome);
        }
    }

    private void park(Outcome outcome) {
        lastError = outcome.reason();
        state = State.PARKED;
        dueAt = null;
    }

    private void finish(State end, Instant now) {
        state = end;
        dueAt = null;
        finishedAt = now;
    }
}
