package dev.discountdesk.console.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the orders of an imported file stand. Those that await approval are among the invalid ones. */
public record OrderImport(
        String id,
        int orders,
        int pending,
        int validated,
        int invalid,
        int skipped,
        int awaitingApproval,
        @Nullable Instant createdAt,
        @Nullable String createdBy,
        List<Notice> notices) {

    public int decided() {
        return orders - pending;
    }

    public int refused() {
        return invalid - awaitingApproval;
    }
}
