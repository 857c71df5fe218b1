package dev.discountdesk.client.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientConflictException;
import dev.discountdesk.client.domain.ClientPatch;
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
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.SqlFailure;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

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
        return database.transaction(() -> lockToWrite(id)
                        .invoke(stored -> expected.require(
                                stored.map(Client::profileRevision).orElse(null)))
                        .chain(stored -> stored.isEmpty()
                                ? register(id, profile, choice).map(client -> new Written(client, true))
                                : revise(stored.get(), profile, choice).map(client -> new Written(client, false))))
                // Another request registered it first, so this one is a revision.
                .onFailure(failure -> SqlFailure.violates(failure, ClientRepository.ID_CONSTRAINT))
                .retry()
                .atMost(1)
                .onFailure()
                .transform(Clients::explainTakenEmail);
    }

    /** Empty if there is no such client. */
    public Uni<Optional<Client>> patch(ClientId id, ClientPatch patch, RevisionCheck expected) {
        return change(id, expected, client -> revise(client, patch.over(client.profile()), patch.billGroup()))
                .onFailure()
                .transform(Clients::explainTakenEmail);
    }

    /** Gives whether the client had that service, and is empty if there is no such client. */
    public Uni<Optional<Boolean>> removeService(ClientId id, ServiceCode service, RevisionCheck expected) {
        return change(
                id,
                expected,
                client -> client.profile().services().byCode().containsKey(service)
                        ? requireNoDiscountOn(client, service)
                                .invoke(() -> client.removeService(service))
                                .replaceWith(true)
                        : Uni.createFrom().item(false));
    }

    /** Gives whether there was such a client. */
    public Uni<Boolean> delete(ClientId id, RevisionCheck expected) {
        return change(
                        id,
                        expected,
                        client -> requireNoDiscount(client)
                                .chain(() -> requireNeverBilled(client))
                                .chain(() -> repository.deleteKeepingVersion(client))
                                .replaceWith(client))
                .map(Optional::isPresent);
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

    /** Empty if there is no such client. */
    private <T> Uni<Optional<T>> change(ClientId id, RevisionCheck expected, Function<Client, Uni<T>> work) {
        return database.transaction(() -> lockToWrite(id).chain(stored -> {
            if (stored.isEmpty()) {
                return Uni.createFrom().item(Optional.<T>empty());
            }
            expected.require(stored.get().profileRevision());
            return work.apply(stored.get()).map(Optional::of);
        }));
    }

    private Uni<Optional<Client>> lockToWrite(ClientId id) {
        return repository.findById(id.value(), LockModeType.PESSIMISTIC_WRITE).map(stored -> {
            if (stored != null && stored.isErased()) {
                throw ClientConflictException.erased(id);
            }
            return Optional.ofNullable(stored);
        });
    }

    private Uni<Client> register(ClientId id, ClientProfile profile, BillGroupChoice choice) {
        return requireNeverErased(id)
                .chain(fence::summary)
                .map(calendar -> new Client(id, profile, choice.first(), calendar.revision()))
                .call(client -> repository.register(List.of(client)));
    }

    private Uni<Client> revise(Client client, ClientProfile profile, BillGroupChoice choice) {
        client.revise(profile);
        return moves.carryOut(BillGroupMoves.Move.of(client, choice).stream().toList())
                .map(refused -> {
                    if (!refused.isEmpty()) {
                        throw requireNonNull(refused.get(client.id()));
                    }
                    return client;
                });
    }

    private static Throwable explainTakenEmail(Throwable failure) {
        return SqlFailure.violates(failure, ClientRepository.EMAIL_CONSTRAINT)
                ? new ClientConflictException(
                        ClientConflictException.Reason.EMAIL_TAKEN, "Another client has this email.")
                : failure;
    }

    private Uni<?> requireNeverErased(ClientId id) {
        return repository.erasedAmong(List.of(id)).invoke(erased -> {
            if (!erased.isEmpty()) {
                throw ClientConflictException.erased(id);
            }
        });
    }

    private Uni<?> requireNoDiscountOn(Client client, ServiceCode service) {
        return discounts.anyOn(client.id(), service).invoke(hasDiscounts -> {
            if (hasDiscounts) {
                throw new ClientConflictException(
                        ClientConflictException.Reason.SERVICE_HAS_DISCOUNTS,
                        "Only a service that has no discount can be removed. Disable it instead.");
            }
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
