package dev.discountdesk.order.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ApprovalTest {
    private static final Instant NOW = Instant.parse("2027-01-10T09:00:00Z");
    private static final Stamp CLERK = new Stamp(NOW, "clerk", "id-of-clerk");
    private static final Stamp MANAGER = new Stamp(NOW, "manager", "id-of-manager");
    private static final Authors BY_CLERK = Authors.of(CLERK.subject(), false);
    private static final Violation LARGE = Violation.error("APPROVAL_REQUIRED", "#/items/0", "Large.");
    private static final Violation BILLED = Violation.error("OVERLAPS_BILL_CYCLE", "#/items/0", "Billed.");
    private static final OrderContent CONTENT = new OrderContent(
            new ClientId("ACME"),
            null,
            null,
            List.of(new OrderItem.Add(
                    new Track(new ServiceCode("TV"), new DiscountType("LOYALTY")),
                    new Terms(Percent.parse("100")),
                    Period.of(LocalDate.of(2027, 3, 1)))));

    private final DiscountOrder order =
            DiscountOrder.create(UUID.randomUUID(), CONTENT, null, CLERK).order();

    @Test
    void anOrderAwaitsApprovalOnlyIfNothingElseBlocksIt() {
        decide(LARGE, BILLED);
        assertThatThrownBy(() -> approve(MANAGER, BY_CLERK)).hasMessageContaining("does not await approval");

        decide(LARGE, Violation.warning("FREE_OF_CHARGE", "#/items/0", "Free."));
        assertThat(order.awaitsApproval()).isTrue();
    }

    @Test
    void anApprovalTravelsWithEverySubmissionUntilAnEdit() {
        decide(LARGE);
        approve(MANAGER, BY_CLERK);
        assertThat(decide(BILLED).approvedBy()).isEqualTo("manager");
        assertThat(decide(BILLED).approvedBy()).isEqualTo("manager");

        order.edit(CONTENT, CLERK);

        assertThat(decide(LARGE).approvedBy()).isNull();
    }

    @Test
    void aDeclinedOrderAwaitsNothingUntilItIsSubmittedAgain() {
        decide(LARGE);

        assertThat(order.decline("Too generous", MANAGER, BY_CLERK).detail().declineReason())
                .isEqualTo("Too generous");
        assertThat(order.state()).isEqualTo(DiscountOrder.State.INVALID);
        assertThatThrownBy(() -> approve(MANAGER, BY_CLERK)).hasMessageContaining("does not await approval");
        decide(LARGE);
        assertThat(order.approval()).isEqualTo(new Approval(true, null, null, null));
    }

    @Test
    void anAuthorIsKnownByTheSubjectAndNotByTheName() {
        decide(LARGE);

        assertSelfApproval(new Stamp(NOW, "manager", CLERK.subject()), BY_CLERK);
        assertSelfApproval(new Stamp(NOW, "manager", null), BY_CLERK);
        approve(new Stamp(NOW, "clerk", MANAGER.subject()), BY_CLERK);
        assertThat(order.awaitsVerdict()).isTrue();
    }

    @Test
    void anOrderWithAnUnknownAuthorCanBeDeclinedButNotApproved() {
        decide(LARGE);

        assertSelfApproval(MANAGER, BY_CLERK.and(Authors.of(null, false)));
        assertSelfApproval(MANAGER, Authors.of("", false));
        assertThat(order.decline("Whose is this?", MANAGER, Authors.UNKNOWN).kind())
                .isEqualTo(OrderEvent.Kind.DECLINED);
    }

    @Test
    void withoutLoginTheOnePersonApproves() {
        decide(LARGE);

        approve(new Stamp(NOW, "anonymous", ""), Authors.of("", false));

        assertThat(order.awaitedSubmission().approvedBy()).isEqualTo("anonymous");
    }

    private void assertSelfApproval(Stamp person, Authors authors) {
        assertThatThrownBy(() -> approve(person, authors))
                .extracting("reason")
                .isEqualTo(OrderException.Reason.SELF_APPROVAL);
        assertThat(order.awaitsApproval()).isTrue();
    }

    private void approve(Stamp person, Authors authors) {
        order.approve(UUID.randomUUID(), person, authors);
    }

    private Submission decide(Violation... violations) {
        order.submit(UUID.randomUUID(), CLERK);
        Submission submission = order.awaitedSubmission();
        order.apply(Verdict.on(submission, List.of(violations), NOW));
        return submission;
    }
}
