package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.application.ClientService;
import dev.discountdesk.billing.charges.domain.Cancellation;
import dev.discountdesk.billing.charges.domain.Credit;
import dev.discountdesk.billing.charges.domain.CreditFilter;
import dev.discountdesk.billing.charges.domain.CreditTotals;
import dev.discountdesk.billing.charges.domain.Stamp;
import dev.discountdesk.billing.charges.persistence.CancellationTable;
import dev.discountdesk.billing.charges.persistence.LineTable;
import dev.discountdesk.billing.charges.persistence.UseTables;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Shows what is left of the credits, which client-service holds, and cancels one. */
@Singleton
public class Credits {
    /** With that many reads of credits that a filter leaves out, a page comes back short. Its cursor leads on. */
    private static final int MAX_READS_PER_PAGE = 20;

    private static final int MAX_READS_FOR_TOTALS = 100;
    private static final int NOT_FOUND = 404;

    /** The sums are partial if there were more credits than one call adds up. */
    public record Totals(List<CreditTotals.Sum> sums, boolean isPartial) {}

    private final Database database;
    private final ClientService clientService;
    private final LineTable lines;
    private final UseTables uses;
    private final CancellationTable cancellations;
    private final LapsedCredits lapsed;
    private final Clock clock;

    Credits(
            Database database,
            @RestClient ClientService clientService,
            LineTable lines,
            UseTables uses,
            CancellationTable cancellations,
            LapsedCredits lapsed,
            Clock clock) {
        this.database = database;
        this.clientService = clientService;
        this.lines = lines;
        this.uses = uses;
        this.cancellations = cancellations;
        this.lapsed = lapsed;
        this.clock = clock;
    }

    public Uni<Page<Credit>> list(CreditFilter filter, PageRequest<DiscountKey> page) {
        String after = page.after() == null ? null : page.after().cursor();
        return filter.equals(CreditFilter.of(filter.clientId()))
                ? read(filter.clientId(), page.limit(), after)
                : fill(filter, page, new Page<>(List.of(), after), MAX_READS_PER_PAGE);
    }

    public Uni<Totals> totals(@Nullable ClientId client) {
        return addUp(client, new CreditTotals(), null, MAX_READS_FOR_TOTALS);
    }

    /** Empty if there is no such credit. It takes the client's lock, so no line that is stored after it uses the credit. */
    public Uni<Optional<Credit>> cancel(UUID discountId, String reason, Caller caller) {
        Cancellation cancellation = new Cancellation(discountId, new Stamp(clock.instant(), caller.name()), reason);
        return find(discountId)
                .chain(found -> found.map(credit ->
                                database.transaction(() -> lines.lockClients(Set.of(credit.clientId()))
                                        .chain(() -> cancellations.insertIfFirst(credit.clientId(), cancellation))
                                        .chain(() -> withUse(List.of(credit)))
                                        .map(cancelled -> Optional.of(cancelled.get(0)))))
                        .orElse(Uni.createFrom().item(Optional.empty())));
    }

    private Uni<Totals> addUp(@Nullable ClientId client, CreditTotals totals, @Nullable String after, int readsLeft) {
        return read(client, PageRequest.MAX_LIMIT, after).chain(more -> {
            more.items().forEach(totals::add);
            return more.next() == null || readsLeft == 1
                    ? Uni.createFrom().item(new Totals(totals.sums(), more.next() != null))
                    : addUp(client, totals, more.next(), readsLeft - 1);
        });
    }

    private Uni<Page<Credit>> fill(
            CreditFilter filter, PageRequest<DiscountKey> page, Page<Credit> soFar, int readsLeft) {
        return read(filter.clientId(), PageRequest.MAX_LIMIT, soFar.next()).chain(more -> {
            List<Credit> kept = Stream.concat(
                            soFar.items().stream(), more.items().stream().filter(filter::keeps))
                    .toList();
            if (kept.size() > page.limit()) {
                return Uni.createFrom()
                        .item(page.pageOf(
                                kept, last -> DiscountKey.of(last.discount()).cursor()));
            }
            Page<Credit> found = new Page<>(kept, more.next());
            return more.next() == null || readsLeft == 1
                    ? Uni.createFrom().item(found)
                    : fill(filter, page, found, readsLeft - 1);
        });
    }

    private Uni<Page<Credit>> read(@Nullable ClientId client, int limit, @Nullable String after) {
        return Peer.call(ClientService.NAME, () -> clientService.credits(Objects.toString(client, null), limit, after))
                .chain(found -> database.search(() -> withUse(found.items()))
                        .chain(lapsed::mark)
                        .map(credits -> new Page<>(credits, found.next())));
    }

    private Uni<Optional<Discount>> find(UUID discountId) {
        return Peer.call(
                ClientService.NAME,
                () -> clientService
                        .credit(discountId)
                        .map(Optional::of)
                        .onFailure(failure -> failure instanceof WebApplicationException refusal
                                && refusal.getResponse().getStatus() == NOT_FOUND)
                        .recoverWithItem(Optional.<Discount>empty()));
    }

    private Uni<List<Credit>> withUse(List<Discount> credits) {
        List<UUID> ids = credits.stream().map(Discount::id).toList();
        return uses.ofCredits(ids)
                .chain(used -> cancellations.ofCredits(ids).map(cancelled -> Credit.of(credits, used, cancelled)));
    }
}
