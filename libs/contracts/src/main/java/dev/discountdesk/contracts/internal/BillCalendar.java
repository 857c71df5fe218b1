package dev.discountdesk.contracts.internal;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The bill cycles that are not void and that a {@link Request} asks for, as billing-service knew them at one moment.
 *
 * @param revision rises with every cycle that is recorded
 * @param voided those of the request's {@code named} cycles that are void
 */
public record BillCalendar(long revision, List<Cycle> cycles, Set<UUID> voided) {
    public BillCalendar {
        voided = requireNonNullElse(voided, Set.of());
    }

    public BillCalendar(long revision, List<Cycle> cycles) {
        this(revision, cycles, Set.of());
    }

    public record Cycle(UUID id, BillGroup group, Period period) implements Dated {
        public Cycle {
            group = requireNonNullElse(group, BillGroup.DEFAULT);
        }

        public Cycle(UUID id, Period period) {
            this(id, BillGroup.DEFAULT, period);
        }
    }

    /**
     * Asks for the cycles that share a day with any of these.
     *
     * @param named cycles for which the fence has stopped a decision
     */
    public record Request(List<GroupDays> days, Set<UUID> named) {}

    /** Adds the cycles that the fence holds and billing-service has lost: their days may have been billed. */
    public BillCalendar with(Collection<Cycle> inFence) {
        return new BillCalendar(
                revision,
                Stream.concat(cycles.stream(), inFence.stream().filter(cycle -> !voided.contains(cycle.id())))
                        .distinct()
                        .toList(),
                voided);
    }
}
