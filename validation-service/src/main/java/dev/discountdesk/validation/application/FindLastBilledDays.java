package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.BilledDays;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.CycleCoverage;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.validation.domain.QueryPlanner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Tells the order service how far clients are billed, so that it can undo only the days after that. */
@Singleton
public class FindLastBilledDays {
    private final ClientService clients;
    private final BillingService billing;
    private final Clock clock;

    FindLastBilledDays(@RestClient ClientService clients, @RestClient BillingService billing, Clock clock) {
        this.clients = clients;
        this.billing = billing;
        this.clock = clock;
    }

    public Uni<BilledDays> of(Set<ClientId> ids) {
        List<ClientQuery> queries =
                ids.stream().map(id -> new ClientQuery(id, List.of())).toList();
        return Peer.call(
                "client-service or billing-service",
                () -> clients.snapshot(new Snapshot.Request(queries, List.of()))
                        .chain(snapshot -> find(snapshot.clients())));
    }

    /** Most clients were billed lately. Only the others need their groups' whole calendars. */
    private Uni<BilledDays> find(List<ClientFacts> all) {
        Period lately =
                new Period(LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).minusMonths(2), null);
        return lastDaysIn(lately, all).chain(recent -> {
            Set<ClientId> found =
                    recent.stream().map(BilledDays.LastDay::clientId).collect(Collectors.toSet());
            return lastDaysIn(
                            QueryPlanner.ALWAYS,
                            all.stream()
                                    .filter(client -> !found.contains(client.id()))
                                    .toList())
                    .map(older -> new BilledDays(
                            Stream.concat(recent.stream(), older.stream()).toList()));
        });
    }

    private Uni<List<BilledDays.LastDay>> lastDaysIn(Period days, List<ClientFacts> some) {
        if (some.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        List<GroupDays> wanted = some.stream()
                .flatMap(client -> client.billGroups().within(days).stream())
                .distinct()
                .toList();
        return billing.calendar(new BillCalendar.Request(wanted, Set.of()))
                .chain(calendar -> Offload.when(calendar.cycles().size() > FactsReader.LIGHT_WORK, () -> {
                    CycleCoverage coverage = new CycleCoverage(calendar.cycles());
                    return some.stream()
                            .flatMap(client -> coverage
                                    .of(client.billGroups())
                                    .allOverlapping(days)
                                    .reduce((earlier, later) -> later)
                                    .map(last -> new BilledDays.LastDay(
                                            client.id(), last.period().lastDay()))
                                    .stream())
                            .toList();
                }));
    }
}
