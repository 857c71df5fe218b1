package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Pointer;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Violation;
import dev.discountdesk.console.web.Remarks;
import dev.discountdesk.console.web.Remarks.Remark;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A request made from the form. It knows which row each item came from, and so where the API's remarks belong. */
record Outgoing(OrderRequest request, List<Integer> rowOfItem) {

    private static final Set<String> ORDER_FIELDS = Set.of("clientId", "reference", "reason", "confirmTo");

    Remarks placeViolations(List<Violation> violations) {
        Remarks remarks = new Remarks();
        for (Violation violation : violations) {
            remarks.add(
                    place(Pointer.parse(violation.pointer()), groupOfRule(violation.code())),
                    new Remark(
                            violation.detail(),
                            violation.blocks(),
                            endsForAReplacement(violation) || moves(violation) ? null : violation.suggestion()));
        }
        return remarks;
    }

    /** What is suggested for that half has no last day, and would take the successor's away. */
    private boolean endsForAReplacement(Violation violation) {
        return violation
                .itemIndex()
                .filter(item ->
                        item + 1 < rowOfItem.size() && rowOfItem.get(item).equals(rowOfItem.get(item + 1)))
                .isPresent();
    }

    /** Taking a suggestion sets a row's first and last day, which are not the days that a move adds. */
    private boolean moves(Violation violation) {
        return violation
                .itemIndex()
                .filter(item -> item < request.items().size()
                        && request.items().get(item).action().equals("MOVE"))
                .isPresent();
    }

    boolean missesBilledDays(List<Violation> violations) {
        return violations.stream()
                .filter(Violation::concernsBilledDays)
                .flatMap(violation -> violation.itemIndex().stream())
                .map(request.items()::get)
                .anyMatch(item ->
                        item.action().equals("ADD") && !item.terms().unit().isCredit());
    }

    Map<Integer, String> percentsByRow(List<OrdersApi.Combined> combined) {
        Map<Integer, String> byRow = new HashMap<>();
        combined.forEach(each -> rowOf(Pointer.parse(each.pointer())).ifPresent(row -> byRow.put(row, each.percent())));
        return byRow;
    }

    Remarks placeFaults(Problem malformed) {
        Remarks remarks = new Remarks();
        for (Problem.Fault fault : malformed.errors()) {
            Pointer pointer = Pointer.parse(fault.pointer());
            remarks.add(place(pointer, groupOfField(pointer.lastStep())), Remark.error(fault.detail()));
        }
        return malformed.errors().isEmpty()
                ? remarks.add(Remarks.WHOLE_FORM, Remark.error(malformed.message()))
                : remarks;
    }

    private String place(Pointer pointer, String group) {
        return rowOf(pointer)
                .map(row -> Remarks.place(row, group))
                .orElse(ORDER_FIELDS.contains(pointer.lastStep()) ? pointer.lastStep() : Remarks.WHOLE_FORM);
    }

    private Optional<Integer> rowOf(Pointer pointer) {
        return pointer.element("items").filter(item -> item < rowOfItem.size()).map(rowOfItem::get);
    }

    private static String groupOfRule(String code) {
        return switch (code) {
            case "SERVICE_NOT_FOUND",
                    "SERVICE_DISABLED",
                    "TYPE_NOT_FOUND",
                    "TYPE_RETIRED",
                    "NOT_ON_SALE",
                    "SOLD_OUT",
                    "ALREADY_GRANTED",
                    "NOT_MOVABLE" -> "track";
            case "CURRENCY_MISMATCH",
                    "FREE_OF_CHARGE",
                    "EXCEEDS_LIMIT",
                    "EXCEEDS_COMBINED_LIMIT",
                    "APPROVAL_REQUIRED" -> "value";
            default -> "period";
        };
    }

    private static String groupOfField(String field) {
        return switch (field) {
            case "service", "type", "action", "toService" -> "track";
            case "from", "to", "months", "resumeOn" -> "period";
            default -> "value";
        };
    }
}
