package dev.discountdesk.console.api;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule that an order breaks. In the preview of an import it has the file's row. */
public record Violation(
        String code,
        String severity,
        @Nullable String pointer,
        @Nullable Integer row,
        String detail,
        @Nullable Suggestion suggestion) {

    public record Suggestion(LocalDate from, @Nullable LocalDate to) implements Dated {}

    /** Whether the order has to change. One that lacks only an approval does not. */
    public boolean blocks() {
        return !severity.equals("WARNING") && !asksForApproval();
    }

    public boolean asksForApproval() {
        return code.equals("APPROVAL_REQUIRED");
    }

    public boolean concernsBilledDays() {
        return code.equals("OVERLAPS_BILL_CYCLE");
    }

    public Violation saying(String otherDetail) {
        return new Violation(code, severity, pointer, row, otherDetail, suggestion);
    }

    public Optional<Integer> itemIndex() {
        return Pointer.parse(pointer).element("items");
    }
}
