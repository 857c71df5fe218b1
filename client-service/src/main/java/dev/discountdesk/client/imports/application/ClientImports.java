package dev.discountdesk.client.imports.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.imports.persistence.StoredClients;
import dev.discountdesk.client.persistence.ClientRepository;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.SqlFailure;
import dev.discountdesk.platform.tables.RowFault;
import dev.discountdesk.platform.tables.RowFaults;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Stores a client file, all of it or none. */
@Singleton
public class ClientImports {
    private static final int CLIENTS_AT_ONCE = 250;
    /** How long a file may take is reckoned at this pace, which is far below the usual one. */
    private static final int SLOWEST_CLIENTS_A_SECOND = 500;

    /** {@code updated} counts the clients that were there before, whether or not the file changed them. */
    public record Result(int created, int updated, List<String> ignoredColumns) {}

    private final Database database;
    private final ClientRepository repository;
    private final StoredClients stored;

    ClientImports(Database database, ClientRepository repository, StoredClients stored) {
        this.database = database;
        this.repository = repository;
        this.stored = stored;
    }

    public Uni<Result> store(ClientFile file) {
        Duration patience = Duration.ofSeconds(7L + file.entries().size() / SLOWEST_CLIENTS_A_SECOND);
        return Offload.when(file.entries().size() > CLIENTS_AT_ONCE, () -> withRepeatedEmails(file))
                .chain(faults -> database.transaction(patience, () -> new Attempt(file, faults.copy()).run())
                        // Somebody took one of the ids or emails meanwhile. The next attempt sees that.
                        .onFailure(ClientImports::isLostRace)
                        .retry()
                        .atMost(2))
                .onFailure(ClientImports::isLostRace)
                .transform(
                        raced -> Problem.unavailable("Others keep writing the clients of this file. Try again shortly.")
                                .exception());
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
        private final List<ClientEntry> changing = new ArrayList<>();
        private int created;

        Attempt(ClientFile file, RowFaults faults) {
            this.file = file;
            this.faults = faults;
        }

        Uni<Result> run() {
            return inSlices(file.entries(), this::checkAndRegister)
                    .invoke(faults::refuseIfAny)
                    .chain(() -> inSlices(changing, this::revise))
                    .invoke(faults::refuseIfAny)
                    .map(done -> new Result(created, file.entries().size() - created, file.ignoredColumns()));
        }

        private Uni<?> inSlices(List<ClientEntry> entries, Function<List<ClientEntry>, Uni<Void>> step) {
            return Slices.inTurn(
                    Slices.of(entries, entry -> 1, CLIENTS_AT_ONCE),
                    slice -> step.apply(slice).call(stored::flushAndClear));
        }

        private Uni<Void> checkAndRegister(List<ClientEntry> slice) {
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
                                fresh.add(new Client(entry.id(), profile));
                            } else if (profile != null && client != null && !profile.equals(client.profile())) {
                                changing.add(entry);
                            }
                        }
                        created += fresh.size();
                        return stored.insert(faults.isEmpty() ? fresh : List.of());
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
                    .run()
                    .chain(() -> repository.findAll(ids(slice)))
                    .map(ClientImports::byId)
                    .invoke(locked -> slice.forEach(entry -> {
                        Client client = requireNonNull(locked.get(entry.id()));
                        ClientProfile profile = entry.over(client.profile(), faults);
                        if (profile != null) {
                            client.revise(profile);
                        }
                    }))
                    .replaceWithVoid();
        }
    }

    private static List<ClientId> ids(List<ClientEntry> entries) {
        return entries.stream().map(ClientEntry::id).toList();
    }

    private static Map<ClientId, Client> byId(List<Client> clients) {
        return clients.stream().collect(Collectors.toMap(Client::id, client -> client));
    }
}
