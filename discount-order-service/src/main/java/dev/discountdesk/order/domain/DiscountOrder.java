package dev.discountdesk.order.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A request to change one client's discounts.
 *
 * <pre>
 * DRAFT --submit--&gt; DRAFT, awaiting its verdict --apply--&gt; VALIDATED
 *   ^                       ^ submit      |
 *   +--------edit------- INVALID &lt;--------+
 * </pre>
 *
 * <p>Only the verdict on the submission that it awaits moves it out of DRAFT. That verdict is stored in client-service
 * first, so the items of a VALIDATED order are in effect already, and those of an awaiting one may be.
 */
@Entity
public class DiscountOrder {
    public enum State {
        DRAFT,
        VALIDATED,
        INVALID
    }

    @Id
    private UUID id;

    private String clientId;
    private @Nullable String reference;
    private @Nullable String reason;
    private Items items;
    private int itemCount;

    @Enumerated(EnumType.STRING)
    private State state;

    private int submission;
    private @Nullable UUID submissionId;
    private @Nullable Instant submittedAt;
    private @Nullable Instant decidedAt;
    private Violations violations;
    private int revision;
    private Instant createdAt;
    private @Nullable UUID importId;

    protected DiscountOrder() {}

    private DiscountOrder(UUID id, OrderContent content, @Nullable UUID importId, Instant createdAt) {
        this.id = id;
        this.importId = importId;
        this.createdAt = createdAt;
        take(content);
        reopen();
    }

    /** A new, unsubmitted DRAFT, and the first entry of its history. */
    public record Created(DiscountOrder order, OrderEvent event) {}

    public static Created create(UUID id, OrderContent content, @Nullable UUID importId, Stamp stamp) {
        DiscountOrder order = new DiscountOrder(id, content, importId, stamp.at());
        return new Created(order, order.byCaller(OrderEvent.Kind.CREATED, stamp));
    }

    /** What is stored of an order that awaits its verdict, besides its submission. */
    public record Particulars(
            @Nullable String reference,
            @Nullable String reason,
            @Nullable UUID importId,
            Instant createdAt,
            Instant submittedAt,
            int revision) {}

    /** Restores an order that awaits its verdict, at a fraction of what loading the entity costs. */
    public static DiscountOrder awaiting(Submission awaited, Particulars stored) {
        OrderContent content =
                new OrderContent(awaited.clientId(), stored.reference(), stored.reason(), awaited.items());
        DiscountOrder order = new DiscountOrder(awaited.orderId(), content, stored.importId(), stored.createdAt());
        order.submission = awaited.submission();
        order.submissionId = awaited.submissionId();
        order.submittedAt = stored.submittedAt();
        order.revision = stored.revision();
        return order;
    }

    public OrderEvent edit(OrderContent content, Stamp stamp) {
        require(isOpen(), "edited");
        take(content);
        reopen();
        return byCaller(OrderEvent.Kind.EDITED, stamp);
    }

    /** Changes nothing, and gives nothing, if the order awaits its verdict already. */
    public Optional<OrderEvent> submit(UUID newSubmissionId, Stamp stamp) {
        if (awaitsVerdict()) {
            return Optional.empty();
        }
        require(isOpen(), "submitted");
        reopen();
        submission++;
        submissionId = newSubmissionId;
        submittedAt = stamp.at();
        return Optional.of(byCaller(OrderEvent.Kind.SUBMITTED, stamp));
    }

    /** Changes nothing, and gives nothing, for a verdict that is repeated or is on an earlier submission. */
    public Optional<OrderEvent> apply(Verdict verdict) {
        if (!awaitsVerdict() || !verdict.submissionId().equals(submissionId)) {
            return Optional.empty();
        }
        boolean isValid = verdict instanceof Verdict.Validated;
        state = isValid ? State.VALIDATED : State.INVALID;
        violations = new Violations(verdict.violations());
        decidedAt = verdict.decidedAt();
        OrderEvent.Kind kind = isValid ? OrderEvent.Kind.VALIDATED : OrderEvent.Kind.INVALIDATED;
        return Optional.of(new OrderEvent(
                id,
                ++revision,
                kind,
                new Stamp(decidedAt, Roles.VALIDATION_SERVICE),
                submission,
                null,
                violations.all()));
    }

    /** Throws unless the order may be removed without a trace. */
    public void discard() {
        require(isDiscardable(), "discarded");
    }

    public boolean awaitsVerdict() {
        return state == State.DRAFT && submittedAt != null;
    }

    /** Whether it can be edited and submitted. */
    public boolean isOpen() {
        return state != State.VALIDATED && !awaitsVerdict();
    }

    public boolean isDiscardable() {
        return submission == 0;
    }

    /** The submission that it awaits the verdict on. */
    public Submission awaitedSubmission() {
        require(awaitsVerdict(), "published");
        return new Submission(id, requireNonNull(submissionId), submission, new ClientId(clientId), items.all());
    }

    public UUID id() {
        return id;
    }

    public OrderContent content() {
        return new OrderContent(new ClientId(clientId), reference, reason, items.all());
    }

    public int itemCount() {
        return itemCount;
    }

    public State state() {
        return state;
    }

    public int submission() {
        return submission;
    }

    public @Nullable UUID submissionId() {
        return submissionId;
    }

    public @Nullable Instant submittedAt() {
        return submittedAt;
    }

    public @Nullable Instant decidedAt() {
        return decidedAt;
    }

    public List<Violation> violations() {
        return violations.all();
    }

    /** Rises with every entry of its history. */
    public int revision() {
        return revision;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public @Nullable UUID importId() {
        return importId;
    }

    private void take(OrderContent content) {
        clientId = content.clientId().value();
        reference = content.reference();
        reason = content.reason();
        items = new Items(content.items());
        itemCount = content.items().size();
    }

    private void reopen() {
        state = State.DRAFT;
        submissionId = null;
        submittedAt = null;
        decidedAt = null;
        violations = Violations.NONE;
    }

    private OrderEvent byCaller(OrderEvent.Kind kind, Stamp stamp) {
        return new OrderEvent(id, ++revision, kind, stamp, submission, content(), null);
    }

    private void require(boolean isAllowed, String move) {
        if (!isAllowed) {
            String why = state == State.VALIDATED ? "is VALIDATED, which is final" : "has been submitted before";
            throw new OrderStateException(
                    "The order cannot be " + move + ": it " + (awaitsVerdict() ? "awaits its verdict" : why) + ".");
        }
    }
}
