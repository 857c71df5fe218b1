package dev.discountdesk.order.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.application.Previews;
import java.util.List;

record PreviewView(
        boolean valid,
        List<Violation> violations,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Preview.Combined> combined) {
    static PreviewView of(Previews.Outcome outcome) {
        return new PreviewView(Violation.noneBlocks(outcome.violations()), outcome.violations(), outcome.combined());
    }
}
