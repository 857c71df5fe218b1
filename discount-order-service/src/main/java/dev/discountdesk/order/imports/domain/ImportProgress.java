package dev.discountdesk.order.imports.domain;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How the orders of an import stand now: each is pending, validated or invalid. A refused order counts as invalid until
 * it is submitted again.
 *
 * @param awaitingApproval those of the invalid ones that lack only an approval
 * @param withdrawn those of the invalid ones that were put away
 * @param createdAt null, like {@code createdBy}, for some imports that version 1.0 stored
 */
public record ImportProgress(
        UUID id,
        int orders,
        int pending,
        int validated,
        int invalid,
        int awaitingApproval,
        int withdrawn,
        int skipped,
        List<String> ignoredColumns,
        List<FileNotice> notices,
        @Nullable Instant createdAt,
        @Nullable String createdBy) {}
