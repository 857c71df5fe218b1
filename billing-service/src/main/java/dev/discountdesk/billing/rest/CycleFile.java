package dev.discountdesk.billing.rest;

import dev.discountdesk.billing.application.CycleView;
import dev.discountdesk.platform.download.ListFile;
import java.util.Arrays;
import java.util.List;

/** The list of cycles as a file. */
final class CycleFile {
    static final ListFile<CycleView> LIST = ListFile.of(
            "bill-cycles.csv",
            List.of(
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
                    "voidReason"),
            CycleFile::cells);

    private CycleFile() {}

    private static List<?> cells(CycleView cycle) {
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
