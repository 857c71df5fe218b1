package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.order.Submission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The orders to decide in one pass, with what earlier passes found out about them.
 *
 * @param traces the trace of each submission, by its id
 * @param cyclesHit the bill cycles because of which client-service has turned down a decision
 * @param unstorable the submissions that pass the rules, but whose discounts client-service will not store
 */
record Round(
        List<Submission> orders,
        Map<UUID, @Nullable String> traces,
        Set<BillCalendar.Cycle> cyclesHit,
        Set<UUID> unstorable) {}
