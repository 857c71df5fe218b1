package dev.discountdesk.console.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the orders of an imported file stand. Those that await approval or are withdrawn are among the invalid ones. */
public record OrderImport(
        String id,
        int orders,
        int pending,
        int validated,
        int invalid,
        int skipped,
        int awaitingApproval,
        int withdrawn,
        @Nullable Instant createdAt,
        @Nullable String createdBy,
        List<Notice> notices) {

    public int decided() {
        return orders - pending;
    }

    public int refused() {
        return open() - awaitingApproval;
    }

    /** Those that can still be corrected, approved or withdrawn. */
    public int open() {
        return invalid - withdrawn;
    }
}
