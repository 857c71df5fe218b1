package dev.discountdesk.order.imports.domain;

import java.util.List;
import java.util.UUID;

/**
 * How the orders of an import stand now: each is pending, validated or invalid. A refused order counts as invalid until
 * it is submitted again.
 */
public record ImportProgress(
        UUID id, int orders, int pending, int validated, int invalid, int skipped, List<String> ignoredColumns) {}
