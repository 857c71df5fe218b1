package dev.discountdesk.order.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A request to change one client's discounts. Each verb moves the parts that it concerns, and gives the entry for the
 * order's history. The parts hold the rules: {@link LifeCycle}, {@link Approval}, {@link UndoTrail} and
 * {@link StoredContent}.
 *
 * <p>A verdict is stored in client-service before it comes here. So the items of a VALIDATED order are in effect
 * already, and those of an order that awaits its verdict may be.
 */
@Entity
public class DiscountOrder {
    public enum State {
        DRAFT,
        VALIDATED,
        INVALID
    }

    /** A new, unsubmitted DRAFT, and the first entry of its history. */
    public record Created(DiscountOrder order, OrderEvent event) {}

    @Id
    private UUID id;

    private Instant createdAt;
    private @Nullable UUID importId;
    private int revision;
    private StoredContent storedContent;
    private LifeCycle lifeCycle;
    private Approval approval;

    /** Hibernate loads null where all of its columns are null. */
    private @Nullable UndoTrail undoTrail;

    protected DiscountOrder() {}

    /** Rebuilds a stored order. A new one comes from {@link #create}. */
    public DiscountOrder(
            UUID id,
            Instant createdAt,
            @Nullable UUID importId,
            int revision,
            StoredContent storedContent,
            LifeCycle lifeCycle,
            Approval approval,
            UndoTrail undoTrail) {
        this.id = id;
        this.createdAt = createdAt;
        this.importId = importId;
        this.revision = revision;
        this.storedContent = storedContent;
        this.lifeCycle = lifeCycle;
        this.approval = approval;
        this.undoTrail = undoTrail;
    }

    public static Created create(UUID id, OrderContent content, @Nullable UUID importId, Stamp stamp) {
        DiscountOrder order = new DiscountOrder(
                id,
                stamp.at(),
                importId,
                0,
                StoredContent.of(content),
                LifeCycle.NEW,
                Approval.NONE,
                UndoTrail.of(content));
        return new Created(order, order.event(OrderEvent.Kind.CREATED, stamp));
    }

    /** Creates a reversal whose items were worked out to undo all days from that one on. */
    public static Created createReversal(UUID id, OrderContent content, LocalDate from, Stamp stamp) {
        Created created = create(id, content, null, stamp);
        created.order().undoTrail = created.order().undoTrail().undoingFrom(from);
        return created;
    }

    public OrderEvent edit(OrderContent content, Stamp stamp) {
        lifeCycle = lifeCycle.edit();
        approval = Approval.NONE;
        if (!content.clientId().value().equals(storedContent.clientId())) {
            undoTrail = undoTrail().onChangeOfClient();
        }
        if (!content.items().equals(storedContent.items().entries())) {
            undoTrail = undoTrail().undoingFrom(null);
        }
        storedContent = StoredContent.of(content);
        return event(OrderEvent.Kind.EDITED, stamp);
    }

    /** Changes nothing, and gives nothing, if the order awaits its verdict already. */
    public Optional<OrderEvent> submit(UUID newSubmissionId, Stamp stamp) {
        if (awaitsVerdict()) {
            return Optional.empty();
        }
        lifeCycle = lifeCycle.submit(newSubmissionId, stamp);
        approval = approval.onSubmit();
        return Optional.of(event(OrderEvent.Kind.SUBMITTED, stamp));
    }

    /** Approves the order as it stands, and submits it again, so that every other rule is judged afresh. */
    public List<OrderEvent> approve(UUID newSubmissionId, Stamp stamp, Authors authors) {
        lifeCycle.requireNotWithdrawn("approved");
        approval = approval.in(state()).give(stamp, authors);
        return List.of(
                event(OrderEvent.Kind.APPROVED, stamp),
                submit(newSubmissionId, stamp).orElseThrow());
    }

    public OrderEvent decline(String why, Stamp stamp, Authors authors) {
        lifeCycle.requireNotWithdrawn("declined");
        approval = approval.decline(state(), stamp, authors, why);
        return event(OrderEvent.Kind.DECLINED, stamp);
    }

    /** Puts an order that nobody wants away for good. Changes nothing, and gives nothing, if it is withdrawn already. */
    public Optional<OrderEvent> withdraw(String why, Stamp stamp) {
        if (lifeCycle.withdrawn()) {
            return Optional.empty();
        }
        lifeCycle = lifeCycle.withdraw();
        approval = approval.notAwaited();
        OrderEvent.Detail detail = new OrderEvent.Detail(content(), null, null, why);
        return Optional.of(
                new OrderEvent(id, ++revision, OrderEvent.Kind.WITHDRAWN, stamp, lifeCycle.submission(), detail));
    }

    /** Changes nothing, and gives nothing, for a verdict that is repeated or is on an earlier submission. */
    public Optional<OrderEvent> apply(Verdict verdict) {
        if (!lifeCycle.awaits(verdict)) {
            return Optional.empty();
        }
        lifeCycle = lifeCycle.decide(verdict);
        approval = approval.on(verdict);
        undoTrail = undoTrail().on(verdict);
        return Optional.of(OrderEvent.of(verdict, id, ++revision, lifeCycle.submission()));
    }

    /** Throws unless the order may be removed without a trace. */
    public void discard() {
        lifeCycle.require(lifeCycle.isDiscardable(), "discarded");
    }

    public boolean awaitsVerdict() {
        return lifeCycle.awaitsVerdict();
    }

    public boolean awaitsApproval() {
        return approval.in(state()).awaitingApproval();
    }

    public boolean isDeclinable() {
        return !lifeCycle.withdrawn() && approval.isDeclinableIn(state());
    }

    /** False if what is stored of it is damaged. It then has no {@link #content}, but still takes its verdict. */
    public boolean isReadable() {
        return storedContent.isReadable()
                && lifeCycle.violations().isReadable()
                && undoTrail().isReadable();
    }

    public Submission awaitedSubmission() {
        lifeCycle.require(awaitsVerdict(), "published");
        OrderContent content = content();
        return new Submission(
                id,
                requireNonNull(lifeCycle.submissionId()),
                lifeCycle.submission(),
                content.clientId(),
                content.items(),
                lifeCycle.submittedAt(),
                approval.approvedBy(),
                content.reference());
    }

    public OrderContent content() {
        if (!isReadable()) {
            throw OrderException.unreadable(id);
        }
        return storedContent.read();
    }

    public UUID id() {
        return id;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public @Nullable UUID importId() {
        return importId;
    }

    /** Rises with every change, and is the order's ETag. */
    public int revision() {
        return revision;
    }

    public StoredContent storedContent() {
        return storedContent;
    }

    public LifeCycle lifeCycle() {
        return lifeCycle;
    }

    public Approval approval() {
        return approval;
    }

    public UndoTrail undoTrail() {
        return requireNonNullElse(undoTrail, UndoTrail.NONE);
    }

    public int itemCount() {
        return storedContent.itemCount();
    }

    public State state() {
        return lifeCycle.state();
    }

    public @Nullable UUID submissionId() {
        return lifeCycle.submissionId();
    }

    public List<Violation> violations() {
        return lifeCycle.violations().entries();
    }

    /** The discounts that it ended, each cut to the days that it lost. */
    public List<Discount> ended() {
        return undoTrail().endedDays();
    }

    private OrderEvent event(OrderEvent.Kind kind, Stamp stamp) {
        List<Violation> answered = violations().isEmpty() ? null : violations();
        OrderEvent.Detail detail = new OrderEvent.Detail(content(), answered, approval.declineReason(), null);
        return new OrderEvent(id, ++revision, kind, stamp, lifeCycle.submission(), detail);
    }
}
