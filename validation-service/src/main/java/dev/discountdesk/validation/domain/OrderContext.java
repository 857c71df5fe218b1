package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.DiscountType;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * What all the items of one submission are judged under.
 *
 * @param submittedOn in UTC
 * @param soldOut those of its types whose places are all held by other clients
 * @param additions in item order. Empty while the ends are judged, since a MOVE's new days follow from what it finds.
 */
public record OrderContext(
        Submission submission,
        LocalDate submittedOn,
        Policy policy,
        Set<DiscountType> soldOut,
        List<Addition> additions) {
    OrderContext with(List<Addition> found) {
        return new OrderContext(submission, submittedOn, policy, soldOut, found);
    }
}
