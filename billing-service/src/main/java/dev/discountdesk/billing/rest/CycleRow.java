package dev.discountdesk.billing.rest;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.discountdesk.billing.application.CycleView;
import java.util.Arrays;
import java.util.List;

/** A cycle as an entry of its list. */
record CycleRow(@JsonValue CycleView cycle) implements ListAnswer.Item {
    static final List<String> HEADER = List.of(
            "id",
            "group",
            "from",
            "to",
            "state",
            "recordedAt",
            "recordedBy",
            "lockedAt",
            "voidedAt",
            "voidedBy",
            "voidReason");

    @Override
    public List<?> cells() {
        return Arrays.asList(
                cycle.id(),
                cycle.group(),
                cycle.from(),
                cycle.to(),
                cycle.state(),
                cycle.recordedAt(),
                cycle.recordedBy(),
                cycle.lockedAt(),
                cycle.voidedAt(),
                cycle.voidedBy(),
                cycle.voidReason());
    }
}
