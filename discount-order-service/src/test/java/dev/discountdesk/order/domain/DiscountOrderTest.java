package dev.discountdesk.order.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DiscountOrderTest {
    private static final Stamp CLERK = new Stamp(Instant.parse("2027-01-10T09:00:00Z"), "clerk", "id-of-clerk");
    private static final List<Violation> REFUSAL =
            List.of(Violation.error("DISCOUNT_NOT_FOUND", "#/items/0", "Nothing to end."));

    private final DiscountOrder order = DiscountOrder.create(UUID.randomUUID(), contentFor("ACME"), null, CLERK)
            .order();

    @Test
    void submittingAnOrderThatAwaitsItsVerdictChangesNothing() {
        Submission submission = submit();

        assertThat(order.submit(UUID.randomUUID(), CLERK)).isEmpty();
        assertThat(order.awaitedSubmission()).isEqualTo(submission);
    }

    @Test
    void anOrderThatAwaitsItsVerdictCanBeNeitherEditedNorDiscarded() {
        submit();

        assertThatThrownBy(() -> order.edit(contentFor("OTHER"), CLERK)).hasMessageContaining("awaits its verdict");
        assertThatThrownBy(order::discard).isInstanceOf(OrderException.class);
    }

    @Test
    void aSubmissionCarriesTheReferenceForItsVerdict() {
        assertThat(submit().reference()).isEqualTo("CRM-1");
    }

    @Test
    void validatedIsFinal() {
        Submission submission = submit();
        order.apply(Verdict.on(submission, List.of(), CLERK.at()));

        assertThat(order.apply(Verdict.on(submission, REFUSAL, CLERK.at()))).isEmpty();
        assertThatThrownBy(this::submit).hasMessageContaining("final");
        assertThatThrownBy(() -> order.edit(contentFor("OTHER"), CLERK)).hasMessageContaining("final");
        assertThat(order.state()).isEqualTo(DiscountOrder.State.VALIDATED);
    }

    @Test
    void anEditedInvalidOrderIsAnUnsubmittedDraftThatKeepsItsRecord() {
        order.apply(Verdict.on(submit(), REFUSAL, CLERK.at()));

        order.edit(contentFor("OTHER"), CLERK);

        assertThat(order.state()).isEqualTo(DiscountOrder.State.DRAFT);
        assertThat(order.violations()).isEmpty();
        assertThat(order.lifeCycle().submittedAt()).isNull();
        assertThat(order.lifeCycle().decidedAt()).isNull();
        assertThatThrownBy(order::discard).hasMessageContaining("submitted before");
    }

    @Test
    void aLateVerdictOnAnEarlierSubmissionChangesNothing() {
        Verdict early = Verdict.on(submit(), REFUSAL, CLERK.at());
        order.apply(early);
        Submission again = submit();

        assertThat(order.apply(early)).isEmpty();
        assertThat(order.awaitedSubmission()).isEqualTo(again);
        assertThat(again.submission()).isEqualTo(2);
    }

    private Submission submit() {
        order.submit(UUID.randomUUID(), CLERK);
        return order.awaitedSubmission();
    }

    private static OrderContent contentFor(String client) {
        Track track = new Track(new ServiceCode("TV"), new DiscountType("WELCOME"));
        return new OrderContent(
                new ClientId(client), "CRM-1", null, List.of(new OrderItem.End(track, LocalDate.of(2027, 3, 1))));
    }
}
