package dev.discountdesk.client.imports.application;

import dev.discountdesk.client.application.BillGroupMoves;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.imports.persistence.StoredClients;
import dev.discountdesk.client.persistence.CalendarFence;
import dev.discountdesk.client.persistence.ClientRepository;
import dev.discountdesk.client.persistence.EarlierBillGroups;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** Stores a client file, all of it or none. */
@Singleton
public class ClientImports {
    private static final int CLIENTS_AT_ONCE = 250;
    /** A client with a long list of services counts as one more for each so many bytes, which bounds a slice's memory. */
    private static final int BYTES_OF_ONE_CLIENT = 16 << 10;

    /** How long a file may take is reckoned at this pace, which is far below the usual one. */
    private static final int SLOWEST_CLIENTS_A_SECOND = 500;

    private final Database database;
    private final StoredClients stored;
    private final ImportAttempt.Stores stores;
    private final Statistics statistics;

    ClientImports(
            Database database,
            ClientRepository repository,
            StoredClients stored,
            EarlierBillGroups earlierGroups,
            CalendarFence fence,
            BillGroupMoves moves,
            Statistics statistics) {
        this.database = database;
        this.stored = stored;
        this.statistics = statistics;
        stores = new ImportAttempt.Stores(repository, stored, earlierGroups, fence, moves);
    }

    public Uni<ImportResult> store(ClientFile file) {
        return attempt(file, false).invoke(result -> statistics.gatherAfter(result.created() + result.updated()));
    }

    /** Makes the checks that storing makes. It writes and locks nothing, so no order or cycle waits for it. */
    public Uni<ImportResult> preview(ClientFile file) {
        return attempt(file, true);
    }

    private Uni<ImportResult> attempt(ClientFile file, boolean isPreview) {
        return database.read(() -> stored.largeOnesAmong(ImportAttempt.ids(file.entries())))
                .chain(sizes ->
                        attempt(file, isPreview, entry -> 1 + sizes.getOrDefault(entry.id(), 0) / BYTES_OF_ONE_CLIENT));
    }

    private Uni<ImportResult> attempt(ClientFile file, boolean isPreview, ToIntFunction<ClientEntry> weight) {
        Duration timeout =
                Duration.ofSeconds(7L + file.entries().stream().mapToInt(weight).sum() / SLOWEST_CLIENTS_A_SECOND);
        return Offload.when(file.entries().size() > CLIENTS_AT_ONCE, () -> withRepeatedEmails(file))
                .chain(faults -> database.transaction(
                                timeout,
                                () -> new ImportAttempt(
                                                stores,
                                                faults.copy(),
                                                isPreview,
                                                entries -> Slices.of(entries, weight, CLIENTS_AT_ONCE))
                                        .run(file.entries()))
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
}
