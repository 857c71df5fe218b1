package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The days that one call has charged so far. A day may be charged once and credited once, or an amount would come off twice. */
public final class ChargedDays {
    private static final Period WHOLE_CYCLE = new Period(Days.FIRST, null);

    /** Which of a charge's days were taken. */
    public enum Overlap {
        /** That day alone, on which a longer charge ends. */
        FIRST_DAY,
        /** That day alone, on which a longer charge begins. */
        LAST_DAY,
        OTHER
    }

    private record Key(ClientId client, ServiceCode service, boolean isNegative) {}

    private record Taken(Period period) implements Dated {}

    private final Map<Key, Timeline<Taken>> taken = new HashMap<>();

    /** Notes the days of a charge, the whole cycle for null, and tells which of them were not free. */
    public Optional<Overlap> add(ClientId client, ServiceCode service, boolean isNegative, @Nullable Period period) {
        Timeline<Taken> timeline = taken.computeIfAbsent(new Key(client, service, isNegative), key -> new Timeline<>());
        Period days = period == null ? WHOLE_CYCLE : period;
        Overlap found = null;
        for (Optional<Taken> other = timeline.firstOverlapping(days);
                other.isPresent();
                other = timeline.firstOverlapping(days)) {
            Overlap overlap =
                    overlap(period == null ? WHOLE_CYCLE : period, other.get().period());
            found = found == null || overlap == Overlap.OTHER ? overlap : found;
            timeline.removeStartingOn(other.get().period().from());
            days = Period.union(List.of(days, other.get().period())).get(0);
        }
        timeline.add(new Taken(days));
        return Optional.ofNullable(found);
    }

    private static Overlap overlap(Period days, Period taken) {
        if (taken.from().isBefore(days.from())
                && days.from().equals(taken.to())
                && !days.from().equals(days.to())) {
            return Overlap.FIRST_DAY;
        }
        boolean meets = days.from().isBefore(taken.from())
                && taken.from().equals(days.to())
                && !taken.from().equals(taken.to());
        return meets ? Overlap.LAST_DAY : Overlap.OTHER;
    }
}
