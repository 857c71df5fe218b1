package dev.discountdesk.client.domain;

import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import java.util.List;

/** As much of a {@link Client} as it takes to change its discounts, for as long as its row is locked. */
public final class LockedClient {
    private final ClientId id;
    private long version;

    public LockedClient(ClientId id, long version) {
        this.id = id;
        this.version = version;
    }

    /**
     * Carries out validated orders, one after another.
     *
     * @throws IllegalStateException if one of them would make discounts overlap, or ends what is not there
     */
    public List<DiscountChange> carryOut(List<Submission> orders, DiscountBook discounts) {
        List<DiscountChange> changes = orders.stream()
                .flatMap(order -> discounts.apply(order).stream())
                .toList();
        if (!changes.isEmpty()) {
            version++;
        }
        return changes;
    }

    public ClientId id() {
        return id;
    }

    /** The {@link Client#version()}, raised by what has been carried out. */
    public long version() {
        return version;
    }
}
