package dev.discountdesk.client.imports.application;

import dev.discountdesk.client.application.BillGroupMoves;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientConflictException;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.imports.persistence.StoredClients;
import dev.discountdesk.client.persistence.CalendarFence;
import dev.discountdesk.client.persistence.ClientRepository;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.SqlFailure;
import dev.discountdesk.platform.storage.Statistics;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores a client file, all of it or none. */
@Singleton
public class ClientImports {
    private static final int CLIENTS_AT_ONCE = 250;
    /** A client with a long list of services counts as one more for each so many bytes, which bounds a slice's memory. */
    private static final int BYTES_OF_ONE_CLIENT = 16 << 10;

    /** How long a file may take is reckoned at this pace, which is far below the usual one. */
    private static final int SLOWEST_CLIENTS_A_SECOND = 500;

    /** {@code updated} counts the clients that were there before, whether or not the file changed them. */
    public record Result(int created, int updated) {}

    private final Database database;
    private final ClientRepository repository;
    private final StoredClients stored;

    private final CalendarFence fence;
    private final BillGroupMoves moves;
    private final Statistics statistics;

    ClientImports(
            Database database,
            ClientRepository repository,
            StoredClients stored,
            CalendarFence fence,
            BillGroupMoves moves,
            Statistics statistics) {
        this.statistics = statistics;
        this.fence = fence;
        this.moves = moves;
        this.database = database;
        this.repository = repository;
        this.stored = stored;
    }

    public Uni<Result> store(ClientFile file) {
        return attempt(file, false).invoke(result -> statistics.gatherAfter(result.created() + result.updated()));
    }

    /** Makes the checks that storing makes. It writes and locks nothing, so no order or cycle waits for it. */
    public Uni<Result> preview(ClientFile file) {
        return attempt(file, true);
    }

    private Uni<Result> attempt(ClientFile file, boolean isPreview) {
        return database.read(() -> stored.largeOnesAmong(ids(file.entries())))
                .chain(sizes ->
                        attempt(file, isPreview, entry -> 1 + sizes.getOrDefault(entry.id(), 0) / BYTES_OF_ONE_CLIENT));
    }

    private Uni<Result> attempt(ClientFile file, boolean isPreview, ToIntFunction<ClientEntry> weight) {
        Duration timeout =
                Duration.ofSeconds(7L + file.entries().stream().mapToInt(weight).sum() / SLOWEST_CLIENTS_A_SECOND);
        return Offload.when(file.entries().size() > CLIENTS_AT_ONCE, () -> withRepeatedEmails(file))
                .chain(faults -> database.transaction(
                                timeout, () -> new Attempt(file, faults.copy(), isPreview, weight).run())
                        // Somebody took one of the ids or emails meanwhile. The next attempt sees that.
                        .onFailure(ClientImports::isLostRace)
                        .retry()
                        .atMost(2))
                .onFailure(ClientImports::isLostRace)
                .transform(raced ->
                        new UnavailableException("Others keep writing the clients of this file. Try again shortly."));
    }

    private static boolean isLostRace(Throwable failure) {
        return SqlFailure.violates(failure, ClientRepository.ID_CONSTRAINT)
                || SqlFailure.violates(failure, ClientRepository.EMAIL_CONSTRAINT);
    }

    private static RowFaults withRepeatedEmails(ClientFile file) {
        RowFaults faults = file.faults().copy();
        Map<String, Integer> firstLines = new HashMap<>();
        file.entries().stream()
                .map(ClientEntry::email)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(ClientEntry.Said::line))
                .forEach(email -> {
                    Integer earlier = firstLines.putIfAbsent(Client.folded(email.value()), email.line());
                    if (earlier != null) {
                        faults.add(new RowFault(
                                "EMAIL_TAKEN",
                                email.line(),
                                "email",
                                "Row " + earlier + " gives this email to another client."));
                    }
                });
        return faults;
    }

    /** One transaction. It locks only the clients that change, and those last, since their orders wait meanwhile. */
    private final class Attempt {
        private final ClientFile file;
        private final RowFaults faults;
        private final boolean isPreview;
        private final ToIntFunction<ClientEntry> weight;
        private final List<ClientEntry> changing = new ArrayList<>();
        private int created;

        Attempt(ClientFile file, RowFaults faults, boolean isPreview, ToIntFunction<ClientEntry> weight) {
            this.file = file;
            this.faults = faults;
            this.isPreview = isPreview;
            this.weight = weight;
        }

        Uni<Result> run() {
            return fence.summary()
                    .chain(calendar -> inSlices(file.entries(), slice -> checkAndRegister(slice, calendar.revision())))
                    .invoke(faults::refuseIfAny)
                    .chain(() -> inSlices(changing, isPreview ? this::checkMoves : this::revise))
                    .invoke(faults::refuseIfAny)
                    .map(done -> new Result(created, file.entries().size() - created));
        }

        private Uni<?> inSlices(List<ClientEntry> entries, Function<List<ClientEntry>, Uni<Void>> step) {
            return Slices.inTurn(
                    Slices.of(entries, weight, CLIENTS_AT_ONCE),
                    slice -> step.apply(slice).call(stored::flushAndClear));
        }

        private Uni<Void> checkAndRegister(List<ClientEntry> slice, long calendarRevision) {
            return checkEmails(slice)
                    .chain(() -> repository.findAll(ids(slice)))
                    .map(ClientImports::byId)
                    .chain(known -> {
                        List<Client> fresh = new ArrayList<>();
                        for (ClientEntry entry : slice) {
                            Client client = known.get(entry.id());
                            ClientProfile profile =
                                    client == null ? entry.asNew(faults) : entry.over(client.profile(), faults);
                            if (profile != null && client == null) {
                                fresh.add(new Client(
                                        entry.id(), profile, entry.billGroup().first(), calendarRevision));
                            } else if (profile != null
                                    && client != null
                                    && (!profile.equals(client.profile())
                                            || BillGroupMoves.Move.of(client, entry.billGroup())
                                                    .isPresent())) {
                                changing.add(entry);
                            }
                        }
                        created += fresh.size();
                        return repository.register(faults.isEmpty() && !isPreview ? fresh : List.of());
                    });
        }

        private Uni<Void> checkEmails(List<ClientEntry> slice) {
            List<String> emails = slice.stream()
                    .map(ClientEntry::email)
                    .filter(Objects::nonNull)
                    .map(ClientEntry.Said::value)
                    .toList();
            return stored.holdersOf(emails)
                    .invoke(holders -> slice.forEach(entry -> {
                        ClientEntry.Said<String> email = entry.email();
                        ClientId holder = email == null ? null : holders.get(Client.folded(email.value()));
                        if (email != null && holder != null && !holder.equals(entry.id())) {
                            faults.add(new RowFault(
                                    "EMAIL_TAKEN", email.line(), "email", "The client " + holder + " has this email."));
                        }
                    }))
                    .replaceWithVoid();
        }

        private Uni<Void> revise(List<ClientEntry> slice) {
            return repository
                    .lockAll(ids(slice))
                    .chain(() -> repository.findAll(ids(slice)))
                    .map(ClientImports::byId)
                    .chain(locked -> moves.carryOut(slice.stream()
                            .flatMap(entry -> revise(entry, locked.get(entry.id())).stream())
                            .toList()))
                    .invoke(refused -> report(slice, refused))
                    .replaceWithVoid();
        }

        private Uni<Void> checkMoves(List<ClientEntry> slice) {
            return repository
                    .findAll(ids(slice))
                    .map(ClientImports::byId)
                    .chain(known -> moves.foretellRefusals(slice.stream()
                            .flatMap(entry -> Optional.ofNullable(known.get(entry.id()))
                                    .flatMap(client -> BillGroupMoves.Move.of(client, entry.billGroup()))
                                    .stream())
                            .toList()))
                    .invoke(refused -> report(slice, refused))
                    .replaceWithVoid();
        }

        private void report(List<ClientEntry> slice, Map<ClientId, ClientConflictException> refusedMoves) {
            slice.forEach(entry -> Optional.ofNullable(refusedMoves.get(entry.id()))
                    .ifPresent(refusal -> faults.add(entry.refusalOfMove(refusal))));
        }

        /** Revises the profile, and gives the move that is still to be made. */
        private Optional<BillGroupMoves.Move> revise(ClientEntry entry, @Nullable Client client) {
            if (client == null) {
                throw new UnavailableException(
                        "The client " + entry.id() + " was deleted during the import. Send the file again.");
            }
            ClientProfile profile = entry.over(client.profile(), faults);
            if (profile != null) {
                client.revise(profile);
            }
            return BillGroupMoves.Move.of(client, entry.billGroup());
        }
    }

    private static List<ClientId> ids(List<ClientEntry> entries) {
        return entries.stream().map(ClientEntry::id).toList();
    }

    private static Map<ClientId, Client> byId(List<Client> clients) {
        return clients.stream().collect(Collectors.toMap(Client::id, client -> client));
    }
}
