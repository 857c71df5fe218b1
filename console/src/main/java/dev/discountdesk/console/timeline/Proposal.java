package dev.discountdesk.console.timeline;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An item on the order form, as far as it can be drawn. One that ends a discount has no value and no last day. */
public record Proposal(
        int item,
        String service,
        String type,
        boolean ends,
        String value,
        LocalDate from,
        @Nullable LocalDate to,
        boolean refused) {}
