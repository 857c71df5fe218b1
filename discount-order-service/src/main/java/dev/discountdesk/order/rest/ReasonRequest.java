package dev.discountdesk.order.rest;

import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Text;
import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** The body of a decline, a withdrawal, or an import's reversal. */
public record ReasonRequest(
        @NotBlank @CodePointLength(max = Text.MAX_REASON) @Nullable
        String reason) implements Request<String> {
    @Override
    public @Nullable String toCommand(Faults faults) {
        return reason;
    }
}
