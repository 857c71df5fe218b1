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
import java.util.stream.Collectors;

/** Moves clients between bill groups, under the fence, so that no locked cycle gains or loses a client. */
@Singleton
public class BillGroupMoves {
    private static final int MAX_MEMBERSHIPS = 100;

    /** A client whose row the current transaction has locked, and the membership that it is to have from now on. */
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
        return earlierGroups
                .ofClientsQuery(moves.stream().map(move -> move.client().id()).toList())
                .run()
                .map(earlier -> moves.stream().map(move -> plan(move, earlier)).toList())
                .chain(plans -> lockedCyclesOn(plans.stream()
                                .flatMap(plan -> plan.changedDays().stream())
                                .toList())
                        .chain(cycles -> carryOut(plans, cycles)));
    }

    /**
     * The locked cycles on those days. No cycle can be locked until the transaction ends. Just after an upgrade from
     * 1.0.0 some cycles are not listed here yet, so the answer would be incomplete, and this fails instead.
     */
    Uni<List<FenceRow>> lockedCyclesOn(List<GroupDays> days) {
        return fence.lockShared()
                .chain(() -> fence.requiredRevisionQuery(Formats.SECOND).run())
                .chain(
                        unlisted -> unlisted == 0
                                ? fence.cyclesOn(days)
                                : Uni.createFrom()
                                        .failure(
                                                new UnavailableException(
                                                        "billing-service has not yet listed all its cycles after the upgrade. Try again in a minute.")));
    }

    private Uni<Map<ClientId, ClientConflictException>> carryOut(List<Plan> plans, List<FenceRow> cycles) {
        Map<BillGroup, List<FenceRow>> byGroup = cycles.stream().collect(Collectors.groupingBy(FenceRow::group));
        Map<ClientId, ClientConflictException> refused = new HashMap<>();
        Map<ClientId, BillGroupHistory> moved = new HashMap<>();
        for (Plan plan : plans) {
            fenceGuard(plan, byGroup)
                    .or(() -> lengthLimit(plan))
                    .ifPresentOrElse(reason -> refused.put(plan.client().id(), reason), () -> {
                        plan.client().join(plan.after().latest());
                        moved.put(plan.client().id(), plan.after());
                    });
        }
        return earlierGroups.replace(moved).replaceWith(refused);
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
