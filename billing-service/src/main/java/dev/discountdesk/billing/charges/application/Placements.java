package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.ChargeCalendar;
import dev.discountdesk.billing.charges.domain.Cycle;
import dev.discountdesk.billing.charges.domain.LineKey;
import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.charges.domain.Placement;
import dev.discountdesk.billing.charges.persistence.CycleLookups;
import dev.discountdesk.billing.charges.persistence.LineTable;
import dev.discountdesk.billing.persistence.ScheduleTable;
import dev.discountdesk.billing.pricing.application.DiscountReads;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Finds the cycles that charges lie in. It comes before the discounts are read, which only a locked cycle holds still. */
@Singleton
class Placements {
    private final Database database;
    private final DiscountReads clientService;
    private final LineTable lines;
    private final CycleLookups cycles;
    private final ScheduleTable schedules;

    Placements(
            Database database,
            DiscountReads clientService,
            LineTable lines,
            CycleLookups cycles,
            ScheduleTable schedules) {
        this.database = database;
        this.clientService = clientService;
        this.lines = lines;
        this.cycles = cycles;
        this.schedules = schedules;
    }

    Uni<Placement> of(List<NewCharge> charges) {
        return billGroups(charges.stream().map(NewCharge::clientId).collect(Collectors.toSet()))
                .chain(billGroups -> refundedCycles(charges)
                        .chain(refunded -> calendar(groupDays(charges, billGroups), Set.copyOf(refunded.values()))
                                .map(calendar -> new Placement(charges, billGroups, refunded, calendar))));
    }

    /** Of the clients that exist. */
    Uni<Map<ClientId, BillGroupHistory>> billGroups(Set<ClientId> ids) {
        return clientService
                .clients(ids)
                .map(clients -> clients.stream().collect(Collectors.toMap(ClientFacts::id, ClientFacts::billGroups)));
    }

    /** Knows the cycles of these days, recorded or scheduled, and those with these ids. */
    Uni<ChargeCalendar> calendar(Set<GroupDays> days, Set<UUID> ids) {
        Set<BillGroup> groups = days.stream().map(GroupDays::group).collect(Collectors.toSet());
        List<Cycle> found = new ArrayList<>();
        return database.read(() -> cycles.firstLive(days)
                .invoke(found::addAll)
                .chain(() -> cycles.withIds(ids))
                .invoke(found::addAll)
                .chain(() -> schedules.ofGroups(groups))
                .call(scheduled -> cycles.near(new ChargeCalendar(found, scheduled).aroundScheduled(days))
                        .invoke(found::addAll))
                .map(scheduled -> new ChargeCalendar(found, scheduled)));
    }

    private Uni<Map<LineKey, UUID>> refundedCycles(List<NewCharge> charges) {
        List<LineKey> named = NewCharge.namedBy(charges);
        return named.isEmpty() ? Uni.createFrom().item(Map.of()) : database.search(() -> lines.cyclesOf(named));
    }

    private static Set<GroupDays> groupDays(List<NewCharge> charges, Map<ClientId, BillGroupHistory> billGroups) {
        Set<GroupDays> days = new HashSet<>();
        for (NewCharge charge : charges) {
            BillGroupHistory client = billGroups.get(charge.clientId());
            if (client != null) {
                charge.placingDays()
                        .map(client::within)
                        .filter(memberships -> !memberships.isEmpty())
                        .ifPresent(memberships -> days.add(memberships.get(0)));
            }
        }
        return days;
    }
}
