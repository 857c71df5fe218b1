package dev.discountdesk.console.api;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record BillCycle(
        String id,
        LocalDate from,
        LocalDate to,
        String state,
        @Nullable String voidedBy,
        @Nullable String voidReason) implements Dated {

    public boolean locked() {
        return state.equals("LOCKED");
    }

    public boolean voided() {
        return state.equals("VOID");
    }

    public int days() {
        return Math.toIntExact(ChronoUnit.DAYS.between(from, to) + 1);
    }

    /** The day after the last cycle that still counts: the first on which every discount can change. */
    public static Optional<LocalDate> firstUnbilledDay(List<BillCycle> cycles) {
        return cycles.stream()
                .filter(cycle -> !cycle.voided())
                .map(cycle -> cycle.to().plusDays(1))
                .max(Comparator.naturalOrder());
    }
}
