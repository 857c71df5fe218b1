package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.Cycle;
import dev.discountdesk.billing.charges.domain.Hypothesis;
import dev.discountdesk.billing.charges.domain.Line;
import dev.discountdesk.billing.charges.domain.LineFilter;
import dev.discountdesk.billing.charges.domain.Replay;
import dev.discountdesk.billing.charges.persistence.CycleLookups;
import dev.discountdesk.billing.charges.persistence.LineLists;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out how much more a client's lines would have got, had some order items been in effect. It stores nothing. */
@Singleton
public class WhatIf {
    private static final int LINES_PER_READ = 2000;
    /** A line, and what is left of it in each of the two runs. */
    private static final int UNITS_PER_LINE = 2 * PricingMemory.LINE;

    public record Question(ClientId clientId, List<OrderItem> items) {}

    public record Answer(Currency currency, List<Replay.Difference> lines) {
        public BigDecimal difference() {
            return lines.stream()
                    .map(Replay.Difference::amount)
                    .reduce(BigDecimal.valueOf(0, currency.getDefaultFractionDigits()), BigDecimal::add);
        }
    }

    private record Billed(List<Cycle> cycles, Set<ServiceCode> services) {}

    private final Database database;
    private final Hypotheses hypotheses;
    private final LineLists lines;
    private final CycleLookups cycles;

    WhatIf(Database database, Hypotheses hypotheses, LineLists lines, CycleLookups cycles) {
        this.database = database;
        this.hypotheses = hypotheses;
        this.lines = lines;
        this.cycles = cycles;
    }

    public Uni<Answer> answer(Question question, PricingMemory.Share memory) {
        return hypotheses
                .client(question.clientId())
                .chain(client -> billed(question)
                        .chain(billed -> hypotheses
                                .of(client, question.items(), billed.services(), billed.cycles(), memory)
                                .chain(hypothesis -> Slices.inTurn(
                                        billed.cycles(), cycle -> replay(client, cycle, billed, hypothesis, memory))))
                        .map(byCycle -> new Answer(
                                client.currency(),
                                byCycle.stream().flatMap(List::stream).toList())));
    }

    /** The cycles that count and have a day that an item could change, and the services that the client has lines on there. */
    private Uni<Billed> billed(Question question) {
        Period atStake = Cycle.span(question.items().stream().map(OrderItem::daysAtStake));
        return database.search(() -> lines.servicesCharged(question.clientId(), atStake)
                .chain(charged -> cycles.withIds(charged.stream()
                                .map(LineLists.ChargedService::cycleId)
                                .collect(Collectors.toSet()))
                        .map(found -> new Billed(
                                found.stream()
                                        .filter(Cycle::isLocked)
                                        .sorted(Comparator.comparing(
                                                (Cycle cycle) -> cycle.period().from()))
                                        .toList(),
                                charged.stream()
                                        .map(LineLists.ChargedService::service)
                                        .collect(Collectors.toSet())))));
    }

    private Uni<List<Replay.Difference>> replay(
            ClientFacts client, Cycle cycle, Billed billed, Hypothesis hypothesis, PricingMemory.Share memory) {
        Replay replay = new Replay(cycle, client.billGroups(), hypothesis);
        LineFilter filter = LineFilter.of(client.id(), cycle.recordedId());
        List<Replay.Difference> differences = new ArrayList<>();
        AtomicReference<@Nullable String> cursor = new AtomicReference<>();
        AtomicInteger held = new AtomicInteger();
        return Multi.createBy()
                .repeating()
                .uni(() -> page(filter, cursor.get()).call(page -> {
                    cursor.set(page.next());
                    memory.take(page.items().size() * UNITS_PER_LINE);
                    held.addAndGet(page.items().size() * UNITS_PER_LINE);
                    // A line on another service has been recorded since the question came.
                    List<Line> known = page.items().stream()
                            .filter(line -> billed.services().contains(line.service()))
                            .toList();
                    return Offload.when(true, () -> differences.addAll(replay.differences(known)));
                }))
                .whilst(page -> page.next() != null)
                .onItem()
                .ignoreAsUni()
                .invoke(() -> memory.giveBack(held.get() - differences.size()))
                .replaceWith(differences);
    }

    private Uni<Page<Line>> page(LineFilter filter, @Nullable String cursor) {
        LineLists.Key after = cursor == null ? null : Cursor.read(cursor, LineLists.Key::read);
        return database.search(() -> lines.page(filter, new PageRequest<>(LINES_PER_READ, after)));
    }
}
