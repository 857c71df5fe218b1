package dev.discountdesk.client.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientConflictException;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.RevisionCheck;
import dev.discountdesk.client.persistence.CalendarFence;
import dev.discountdesk.client.persistence.ClientFilter;
import dev.discountdesk.client.persistence.ClientRepository;
import dev.discountdesk.client.persistence.DiscountTable;
import dev.discountdesk.client.persistence.EarlierBillGroups;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.SqlFailure;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;

/** Writes, finds and deletes clients. */
@Singleton
public class Clients {
    public record Written(Client client, boolean isNew) {}

    private final Database database;
    private final ClientRepository repository;
    private final EarlierBillGroups earlierGroups;
    private final BillGroupMoves moves;
    private final CalendarFence fence;
    private final DiscountTable discounts;

    Clients(
            Database database,
            ClientRepository repository,
            EarlierBillGroups earlierGroups,
            BillGroupMoves moves,
            CalendarFence fence,
            DiscountTable discounts) {
        this.database = database;
        this.repository = repository;
        this.earlierGroups = earlierGroups;
        this.moves = moves;
        this.fence = fence;
        this.discounts = discounts;
    }

    public Uni<Written> put(ClientId id, ClientProfile profile, BillGroupChoice choice, RevisionCheck expected) {
        return database.transaction(() -> repository
                        .findById(id.value(), LockModeType.PESSIMISTIC_WRITE)
                        .invoke(stored -> expected.require(stored == null ? null : stored.profileRevision()))
                        .chain(stored ->
                                stored == null ? register(id, profile, choice) : revise(stored, profile, choice)))
                // Another request registered it first, so this one is a revision.
                .onFailure(failure -> SqlFailure.violates(failure, ClientRepository.ID_CONSTRAINT))
                .retry()
                .atMost(1)
                .onFailure(failure -> SqlFailure.violates(failure, ClientRepository.EMAIL_CONSTRAINT))
                .transform(taken -> new ClientConflictException(
                        ClientConflictException.Reason.EMAIL_TAKEN, "Another client has this email."));
    }

    /** Gives whether there was such a client. */
    public Uni<Boolean> delete(ClientId id, RevisionCheck expected) {
        return database.transaction(() -> repository
                .findById(id.value(), LockModeType.PESSIMISTIC_WRITE)
                .chain(client -> {
                    if (client == null) {
                        return Uni.createFrom().item(false);
                    }
                    expected.require(client.profileRevision());
                    return requireNoDiscount(client)
                            .chain(() -> requireNeverBilled(client))
                            .chain(() -> repository.deleteKeepingVersion(client))
                            .replaceWith(true);
                }));
    }

    public Uni<Optional<Client>> find(ClientId id) {
        return database.read(() -> repository.findById(id.value())).map(Optional::ofNullable);
    }

    public Uni<Optional<BillGroupHistory>> billGroupsOf(ClientId id) {
        return database.snapshot(() ->
                        repository.findById(id.value()).onItem().ifNotNull().transformToUni(earlierGroups::historyOf))
                .map(Optional::ofNullable);
    }

    public Uni<Page<Client>> search(ClientFilter filter, PageRequest<ClientId> page) {
        // The list of a group sets a planner option, which needs a transaction.
        return filter.isByGroupAlone()
                ? database.searchInSnapshot(() -> repository.search(filter, page))
                : database.search(() -> repository.search(filter, page));
    }

    public Uni<Page<ClientRepository.GroupSize>> billGroups(PageRequest<BillGroup> page) {
        return database.search(() -> repository.groupSizes(page));
    }

    private Uni<Written> register(ClientId id, ClientProfile profile, BillGroupChoice choice) {
        return fence.summary()
                .map(calendar -> new Client(id, profile, choice.first(), calendar.revision()))
                .call(client -> repository.register(List.of(client)))
                .map(client -> new Written(client, true));
    }

    private Uni<Written> revise(Client client, ClientProfile profile, BillGroupChoice choice) {
        client.revise(profile);
        return moves.carryOut(BillGroupMoves.Move.of(client, choice).stream().toList())
                .map(refused -> {
                    if (!refused.isEmpty()) {
                        throw requireNonNull(refused.get(client.id()));
                    }
                    return new Written(client, false);
                });
    }

    private Uni<?> requireNoDiscount(Client client) {
        return discounts.anyOf(client.id()).invoke(hasDiscounts -> {
            if (hasDiscounts) {
                throw new ClientConflictException(
                        ClientConflictException.Reason.CLIENT_HAS_DISCOUNTS,
                        "Only a client that has no discount can be deleted.");
            }
        });
    }

    /** A cycle that was locked before the client was created was billed without it, so it does not count. */
    private Uni<?> requireNeverBilled(Client client) {
        return earlierGroups
                .historyOf(client)
                .chain(history -> moves.lockedCyclesOn(history.memberships()))
                .invoke(cycles -> cycles.stream()
                        .filter(client::isOlderThan)
                        .findAny()
                        .ifPresent(cycle -> {
                            throw new ClientConflictException(
                                    ClientConflictException.Reason.BILL_GROUP_FROZEN,
                                    "The locked cycle " + cycle.period() + " of " + cycle.group()
                                            + " covers this client.");
                        }));
    }
}
