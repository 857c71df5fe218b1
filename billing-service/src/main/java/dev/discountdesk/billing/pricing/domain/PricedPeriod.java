package dev.discountdesk.billing.pricing.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.value.Period;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What charges are priced for: a bill cycle, or the period of a quote.
 *
 * @param coveredDays the days on which it covers a client
 */
public record PricedPeriod(Period cycle, Function<ClientFacts, List<Period>> coveredDays) {
    private static final int MAX_RUNS_NAMED = 5;

    public static PricedPeriod of(BillCycle cycle) {
        return new PricedPeriod(cycle.period(), client -> client.billGroups().coveredBy(cycle.group(), cycle.period()));
    }

    public static PricedPeriod coveringEveryClient(Period period) {
        return new PricedPeriod(period, client -> List.of(period));
    }

    /** The first thing that keeps this charge of this client, null for an unknown one, from being priced. */
    public Optional<Refusal> refusalOf(int index, Charge charge, @Nullable ClientFacts client) {
        return Refusal.ofService(index, new ServiceKey(charge.clientId(), charge.service()), client)
                .or(() -> Refusal.ofCurrency(index, charge.currency(), requireNonNull(client)))
                .or(() -> refusalOfDays(index, charge, requireNonNull(client)));
    }

    private Optional<Refusal> refusalOfDays(int index, Charge charge, ClientFacts client) {
        Period days = charge.periodIn(cycle);
        List<Period> covered = Period.union(coveredDays.apply(client));
        if (covered.stream().noneMatch(run -> run.contains(days.from()) && run.contains(days.lastDay()))) {
            return Optional.of(Refusal.outsideCycle(
                    index,
                    days,
                    covered.stream().filter(run -> run.contains(days.from())).findFirst(),
                    "The charge is for " + days + ", but the cycle covers " + client.id() + " " + describe(covered)
                            + "."));
        }
        return Optional.empty();
    }

    private static String describe(List<Period> covered) {
        if (covered.isEmpty()) {
            return "on no day";
        }
        String more = covered.size() > MAX_RUNS_NAMED ? " and some later days" : "";
        return covered.stream()
                .limit(MAX_RUNS_NAMED)
                .map(Period::toString)
                .collect(Collectors.joining(", ", "only from ", more));
    }
}
