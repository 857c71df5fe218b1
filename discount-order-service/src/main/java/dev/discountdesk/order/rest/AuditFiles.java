package dev.discountdesk.order.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.download.ListFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The orders, and an order's history, as files for auditors. */
final class AuditFiles {

    static final ListFile<OrderView> ORDERS = new ListFile<>(
            "orders.csv",
            ItemCells.headerAfter(
                    "orderId",
                    "clientId",
                    "reference",
                    "reason",
                    "state",
                    "violations",
                    "createdAt",
                    "orderedBy",
                    "submittedAt",
                    "decidedAt",
                    "awaitingApproval",
                    "approvedBy",
                    "declinedBy",
                    "declineReason",
                    "withdrawn",
                    "importId",
                    "reverses",
                    "reversedBy",
                    "confirmTo"),
            AuditFiles::rowsOfOrder);

    static final ListFile<HistoryView> HISTORY = new ListFile<>(
            "history.csv",
            ItemCells.headerAfter(
                    "event",
                    "at",
                    "by",
                    "subject",
                    "submission",
                    "violations",
                    "clientId",
                    "reference",
                    "reason",
                    "confirmTo"),
            AuditFiles::rowsOfEntry);

    private AuditFiles() {}

    private static Stream<List<?>> rowsOfOrder(OrderView order) {
        return ItemCells.rows(
                order.items(),
                order.id(),
                order.clientId(),
                order.reference(),
                order.reason(),
                order.state(),
                codes(order.violations()),
                order.createdAt(),
                order.orderedBy(),
                order.submittedAt(),
                order.decidedAt(),
                order.awaitingApproval(),
                order.approvedBy(),
                order.declinedBy(),
                order.declineReason(),
                order.withdrawn(),
                order.importId(),
                order.reverses(),
                order.reversedBy(),
                order.confirmTo());
    }

    private static Stream<List<?>> rowsOfEntry(HistoryView entry) {
        Optional<OrderContent> content = Optional.ofNullable(entry.content());
        return ItemCells.rows(
                content.map(OrderContent::items).orElse(List.of()),
                entry.event(),
                entry.at(),
                entry.by(),
                entry.subject(),
                entry.submission(),
                codes(requireNonNullElse(entry.violations(), List.of())),
                content.map(OrderContent::clientId).orElse(null),
                content.map(OrderContent::reference).orElse(null),
                content.map(OrderContent::reason).orElse(null),
                content.map(OrderContent::confirmTo).orElse(null));
    }

    private static String codes(List<Violation> violations) {
        return violations.stream().map(Violation::code).distinct().collect(Collectors.joining(" "));
    }
}
