package dev.discountdesk.billing.application;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.PackedPage;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.paging.StatementKey;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** What applies in a locked cycle: its discounts. */
@Singleton
public class Statements {
    private final CycleStore cycles;
    private final FenceSync fence;
    private final FenceComparison comparison;
    private final ClientService clientService;

    Statements(
            CycleStore cycles, FenceSync fence, FenceComparison comparison, @RestClient ClientService clientService) {
        this.cycles = cycles;
        this.fence = fence;
        this.comparison = comparison;
        this.clientService = clientService;
    }

    /** A line for each unbroken run of days on which the cycle covers a discount. */
    public Uni<Page<Discount>> statement(UUID cycleId, PageRequest<StatementKey> page) {
        String after = page.after() == null ? null : page.after().cursor();
        return whileLocked(cycleId, cycle -> read(cycle, page.limit(), after));
    }

    /** A file counts only once its last page has come, so the fence is asked again only then. */
    public Uni<Page<Discount>> pageOfFile(BillCycle intact, @Nullable String after) {
        return read(intact, PackedPage.MAX_LINES, after)
                .call(found -> found.next() == null
                        ? intact(intact.id())
                        : Uni.createFrom().voidItem());
    }

    /** Checks afterwards too: had the cycle been voided meanwhile, the discounts that were read could be new ones. */
    public <T> Uni<T> whileLocked(UUID cycleId, Function<BillCycle, Uni<T>> reading) {
        return intact(cycleId).chain(reading::apply).call(() -> intact(cycleId));
    }

    private Uni<Page<Discount>> read(BillCycle cycle, int limit, @Nullable String after) {
        String group = cycle.group().value();
        String from = cycle.period().from().toString();
        String to = cycle.period().lastDay().toString();
        return Peer.call(
                ClientService.NAME,
                () -> Peer.orOlderRoute(
                        clientService
                                .statement(group, from, to, limit, after)
                                .map(packed -> new Page<>(packed.discounts().unpack(), packed.next())),
                        () -> clientService.plainStatement(
                                group, from, to, Math.min(limit, PageRequest.MAX_LIMIT), after)));
    }

    /** Fails unless the cycle is LOCKED, and the fence has held its discounts still ever since. */
    public Uni<BillCycle> intact(UUID cycleId) {
        return locked(cycleId)
                .call(cycle -> fence.isIntact(cycle)
                        .chain(isIntact -> isIntact
                                ? Uni.createFrom().voidItem()
                                // An ordinary void just now lifts the row too.
                                : locked(cycleId)
                                        .invoke(comparison::runSoon)
                                        .chain(() -> Uni.createFrom().<Void>failure(BillCycleException.notIntact()))));
    }

    private Uni<BillCycle> locked(UUID cycleId) {
        return cycles.get(cycleId).invoke(cycle -> {
            if (cycle.state() != BillCycle.State.LOCKED) {
                throw BillCycleException.notLocked(cycle);
            }
        });
    }
}
