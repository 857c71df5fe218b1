package dev.discountdesk.order.rest;

import dev.discountdesk.contracts.order.Violation;
import java.util.List;

record PreviewView(boolean valid, List<Violation> violations) {
    static PreviewView of(List<Violation> violations) {
        return new PreviewView(Violation.noneBlocks(violations), violations);
    }
}
