package dev.discountdesk.order.imports.domain;

import dev.discountdesk.contracts.order.Violation;
import org.jspecify.annotations.Nullable;

/**
 * A violation, and the row of the file that has it.
 *
 * @param conflictRow the row that is in the way, if it is one of the same file
 */
public record RowViolation(
        int row, Violation violation, @Nullable Integer conflictRow) {}
