package dev.discountdesk.client.application;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientConflictException;
import dev.discountdesk.client.persistence.CalendarFence;
import dev.discountdesk.client.persistence.EarlierBillGroups;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.platform.async.UnavailableException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Moves clients between bill groups, under the fence, so that no locked cycle gains or loses a client. */
@Singleton
public class BillGroupMoves {
    private static final int MAX_MEMBERSHIPS = 100;

    /** A client, and the membership that it is to have from now on. To carry it out, lock the client's row first. */
    public record Move(Client client, GroupDays to) {
        public static Optional<Move> of(Client client, BillGroupChoice choice) {
            return choice.moveFrom(client.membership()).map(to -> new Move(client, to));
        }
    }

    private record Plan(Client client, BillGroupHistory after, List<GroupDays> changedDays) {}

    private final CalendarFence fence;
    private final EarlierBillGroups earlierGroups;

    BillGroupMoves(CalendarFence fence, EarlierBillGroups earlierGroups) {
        this.fence = fence;
        this.earlierGroups = earlierGroups;
    }

    /** Within the current transaction. Gives the reason for each client that was not moved. */
    public Uni<Map<ClientId, ClientConflictException>> carryOut(List<Move> moves) {
        if (moves.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return plans(moves)
                .chain(plans -> lockedCyclesOn(changedDays(plans))
                        .map(cycles -> refusals(plans, cycles))
                        .call(refused -> store(plans, refused.keySet())));
    }

    /** What {@link #carryOut} would refuse just now. It locks and changes nothing, so nobody waits for it. */
    public Uni<Map<ClientId, ClientConflictException>> foretellRefusals(List<Move> moves) {
        if (moves.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return plans(moves).chain(plans -> cyclesOn(changedDays(plans)).map(cycles -> refusals(plans, cycles)));
    }

    /** The locked cycles on those days. No other cycle can be locked until the transaction ends. */
    Uni<List<FenceRow>> lockedCyclesOn(List<GroupDays> days) {
        return fence.lockShared().chain(() -> cyclesOn(days));
    }

    /** Just after an upgrade from 1.0.0 some cycles are not listed here yet, and this fails rather than miss one. */
    private Uni<List<FenceRow>> cyclesOn(List<GroupDays> days) {
        return fence.requiredRevisionQuery(Formats.SECOND).run().chain(unlisted -> {
            if (unlisted != 0) {
                throw new UnavailableException(
                        "billing-service has not yet listed all its cycles after the upgrade. Try again in a minute.");
            }
            return fence.cyclesOn(days);
        });
    }

    private Uni<List<Plan>> plans(List<Move> moves) {
        return earlierGroups
                .ofClientsQuery(moves.stream().map(move -> move.client().id()).toList())
                .run()
                .map(earlier -> moves.stream().map(move -> plan(move, earlier)).toList());
    }

    private static List<GroupDays> changedDays(List<Plan> plans) {
        return plans.stream().flatMap(plan -> plan.changedDays().stream()).toList();
    }

    private static Map<ClientId, ClientConflictException> refusals(List<Plan> plans, List<FenceRow> cycles) {
        Map<BillGroup, List<FenceRow>> byGroup = cycles.stream().collect(Collectors.groupingBy(FenceRow::group));
        Map<ClientId, ClientConflictException> refused = new HashMap<>();
        for (Plan plan : plans) {
            fenceGuard(plan, byGroup)
                    .or(() -> lengthLimit(plan))
                    .ifPresent(reason -> refused.put(plan.client().id(), reason));
        }
        return refused;
    }

    private Uni<Void> store(List<Plan> plans, Set<ClientId> refused) {
        Map<ClientId, BillGroupHistory> moved = new HashMap<>();
        for (Plan plan : plans) {
            if (!refused.contains(plan.client().id())) {
                plan.client().join(plan.after().latest());
                moved.put(plan.client().id(), plan.after());
            }
        }
        return earlierGroups.replace(moved);
    }

    private static Optional<ClientConflictException> fenceGuard(Plan plan, Map<BillGroup, List<FenceRow>> cycles) {
        return plan.changedDays().stream()
                .flatMap(days -> cycles.getOrDefault(days.group(), List.of()).stream()
                        .filter(cycle -> cycle.period().overlaps(days.period())))
                .max(Comparator.comparing(cycle -> cycle.period().lastDay()))
                .map(ClientConflictException::frozenBy);
    }

    private static Optional<ClientConflictException> lengthLimit(Plan plan) {
        return plan.after().memberships().size() <= MAX_MEMBERSHIPS
                ? Optional.empty()
                : Optional.of(new ClientConflictException(
                        ClientConflictException.Reason.TOO_MANY_BILL_GROUPS,
                        "A client's history holds at most " + MAX_MEMBERSHIPS + " bill groups."));
    }

    private static Plan plan(Move move, Map<ClientId, List<GroupDays>> earlier) {
        BillGroupHistory before = BillGroupHistory.of(
                earlier.getOrDefault(move.client().id(), List.of()),
                move.client().membership());
        BillGroup group = move.to().group();
        LocalDate from = move.to().period().from();
        return new Plan(move.client(), before.movedTo(group, from), before.daysChangedByMove(group, from));
    }
}
