package dev.discountdesk.console.timeline;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An item on the order form, as far as it can be drawn. One that ends a discount has no last day of its own. */
public record Proposal(
        int item,
        String service,
        String type,
        boolean ends,
        String label,
        LocalDate from,
        @Nullable LocalDate to,
        boolean refused) {}
