package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.CycleCoverage;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Timeline;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One item, with all that a rule may need to know about it. The rules see a MOVE twice: as an END, and then as an ADD.
 *
 * @param item an ADD or an END
 * @param found the discount that an END or a MOVE finds, as it stood before
 * @param changedDays the days whose price could change; null if nothing is found, or it cannot be moved
 * @param state null if there is no such client
 */
public record ItemContext(
        OrderContext order,
        int index,
        OrderItem item,
        @Nullable Discount found,
        @Nullable Period changedDays,
        @Nullable ClientState state,
        Timeline<CycleCoverage.CoveredDays> billedDays) {

    /** An ADD, or the new days of a MOVE. */
    public Optional<OrderItem.Add> asAdd() {
        return item instanceof OrderItem.Add add ? Optional.of(add) : Optional.empty();
    }

    /** An ADD that was ordered as one. A MOVE grants nothing new. */
    public Optional<OrderItem.Add> asNewGrant() {
        return asAdd().filter(add -> !isMove());
    }

    public boolean isMove() {
        return order.submission().items().get(index) instanceof OrderItem.Move;
    }

    public Optional<ClientFacts> client() {
        return Optional.ofNullable(state).map(ClientState::facts);
    }

    public ServiceCode service() {
        return item.track().service();
    }

    public DiscountType type() {
        return item.track().type();
    }

    public boolean lacksService() {
        return state != null && !service().isEvery() && !state.facts().has(service());
    }

    public Optional<ListedType> listedType() {
        return order.policy().listed(type());
    }

    /** The stored discounts that share a service and a day with these, of one type or, without one, of all. */
    public Stream<Discount> discountsOn(ServiceCode service, @Nullable DiscountType type, Period days) {
        return state == null ? Stream.empty() : state.discounts().overlapping(service, type, days);
    }

    public Stream<Addition> earlierAdditions() {
        return order.additions().stream().takeWhile(other -> other.index() < index);
    }

    public Violation error(String code, String detail) {
        return Violation.error(code, Violation.itemPointer(index), detail);
    }

    public Violation warning(String code, String detail) {
        return Violation.warning(code, Violation.itemPointer(index), detail);
    }

    /** An error about something that is in the way. On an ADD, {@link Suggestions} adds the days that would pass. */
    public Violation conflict(String code, String detail, Violation.Conflict conflict) {
        return new Violation(code, Violation.Severity.ERROR, Violation.itemPointer(index), detail, conflict, null);
    }
}
