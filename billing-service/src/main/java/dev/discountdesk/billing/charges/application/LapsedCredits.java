package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.Credit;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the {@code ONCE} credits that their cycle did not use up. */
@Singleton
class LapsedCredits {
    private final Placements placements;
    private final Clock clock;

    LapsedCredits(Placements placements, Clock clock) {
        this.placements = placements;
        this.clock = clock;
    }

    /** Gives all the credits, in their order. */
    Uni<List<Credit>> mark(List<Credit> credits) {
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
        List<Discount> inDoubt = credits.stream()
                .filter(credit -> credit.mayHaveLapsed(today))
                .map(Credit::discount)
                .toList();
        if (inDoubt.isEmpty()) {
            return Uni.createFrom().item(credits);
        }
        return placements
                .billGroups(inDoubt.stream().map(Discount::clientId).collect(Collectors.toSet()))
                .chain(clients -> placements
                        .calendar(daysOf(inDoubt, clients), Set.of())
                        .map(calendar -> credits.stream()
                                .map(credit -> Optional.ofNullable(
                                                clients.get(credit.discount().clientId()))
                                        .flatMap(client -> calendar.cycleOf(
                                                client, credit.discount().period()))
                                        .map(cycle -> credit.in(cycle, today))
                                        .orElse(credit))
                                .toList()));
    }

    private static Set<GroupDays> daysOf(List<Discount> credits, Map<ClientId, BillGroupHistory> clients) {
        return credits.stream()
                .flatMap(credit -> Stream.ofNullable(clients.get(credit.clientId()))
                        .flatMap(client -> client.within(credit.period()).stream()))
                .collect(Collectors.toSet());
    }
}
