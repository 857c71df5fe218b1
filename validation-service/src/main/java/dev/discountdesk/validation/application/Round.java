package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.platform.messaging.Received;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * The orders to decide in one pass, with what earlier passes found out about them.
 *
 * @param received each submission as it arrived, by its id
 * @param cyclesHit the bill cycles because of which client-service has turned down a decision
 * @param unstorable the submissions that pass the rules, but whose discounts client-service will not store
 */
record Round(
        List<Submission> orders,
        Map<UUID, Received<Submission>> received,
        Set<BillCalendar.Cycle> cyclesHit,
        Set<UUID> unstorable) {}
