package dev.discountdesk.client.imports.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.client.application.BillGroupMoves;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientConflictException;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.imports.persistence.StoredClients;
import dev.discountdesk.client.persistence.CalendarFence;
import dev.discountdesk.client.persistence.ClientRepository;
import dev.discountdesk.client.persistence.EarlierBillGroups;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.spreadsheets.read.Notice;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One transaction of a client import. It locks only the clients that change, and those last, since their orders wait meanwhile. */
final class ImportAttempt {
    private static final int MAX_CHANGES_LISTED = 1000;

    record Stores(
            ClientRepository repository,
            StoredClients stored,
            EarlierBillGroups earlierGroups,
            CalendarFence fence,
            BillGroupMoves moves) {}

    /** What the file says of a stored client, with the bill groups that the client has left. */
    private record Match(ClientEntry entry, Client client, List<GroupDays> earlier) {
        /** A file that gives a group which the client has left is older than that move, and must not undo it. */
        boolean isOvertaken() {
            return BillGroupMoves.Move.of(client, entry.billGroup()).isPresent()
                    && earlier.stream().anyMatch(entry.billGroup()::describes);
        }

        Optional<BillGroupMoves.Move> move() {
            return isOvertaken() ? Optional.empty() : BillGroupMoves.Move.of(client, entry.billGroup());
        }
    }

    private final Stores stores;
    private final RowFaults faults;
    private final boolean isPreview;
    private final Function<List<ClientEntry>, List<List<ClientEntry>>> slicer;
    private final List<ClientEntry> changing = new ArrayList<>();
    private final List<ClientEntry> overtaken = new ArrayList<>();
    private final List<ClientChange> changes = new ArrayList<>();
    private int created;

    ImportAttempt(
            Stores stores,
            RowFaults faults,
            boolean isPreview,
            Function<List<ClientEntry>, List<List<ClientEntry>>> slicer) {
        this.stores = stores;
        this.faults = faults;
        this.isPreview = isPreview;
        this.slicer = slicer;
    }

    Uni<ImportResult> run(List<ClientEntry> entries) {
        return stores.fence()
                .summary()
                .chain(calendar -> inSlices(entries, slice -> checkAndRegister(slice, calendar.revision())))
                .invoke(faults::refuseIfAny)
                .chain(() -> inSlices(changing, isPreview ? this::checkMoves : this::revise))
                .invoke(faults::refuseIfAny)
                .map(done -> new ImportResult(created, entries.size() - created, changing.size(), changes, notices()));
    }

    static List<ClientId> ids(List<ClientEntry> entries) {
        return entries.stream().map(ClientEntry::id).toList();
    }

    private Uni<?> inSlices(List<ClientEntry> entries, Function<List<ClientEntry>, Uni<Void>> step) {
        return Slices.inTurn(slicer.apply(entries), slice -> step.apply(slice).call(stores.stored()::flushAndClear));
    }

    private Uni<Void> checkAndRegister(List<ClientEntry> slice, long calendarRevision) {
        return checkEmails(slice).chain(() -> match(slice)).chain(known -> {
            known.values().forEach(this::noteChanges);
            return register(
                    slice.stream()
                            .filter(entry -> !known.containsKey(entry.id()))
                            .toList(),
                    calendarRevision);
        });
    }

    private Uni<Void> checkEmails(List<ClientEntry> slice) {
        List<String> emails = slice.stream()
                .map(ClientEntry::email)
                .filter(Objects::nonNull)
                .map(ClientEntry.Said::value)
                .toList();
        return stores.stored()
                .holdersOf(emails)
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

    /** The entries whose clients are stored, in the order of their ids. */
    private Uni<Map<ClientId, Match>> match(List<ClientEntry> slice) {
        Map<ClientId, ClientEntry> entries = slice.stream().collect(Collectors.toMap(ClientEntry::id, entry -> entry));
        return stores.repository()
                .findAll(ids(slice))
                .chain(clients -> stores.earlierGroups()
                        .ofClientsQuery(ids(slice))
                        .run()
                        .map(earlier -> {
                            Map<ClientId, Match> known = new LinkedHashMap<>();
                            for (Client client : clients) {
                                ClientId id = client.id();
                                known.put(
                                        id,
                                        new Match(
                                                requireNonNull(entries.get(id)),
                                                client,
                                                earlier.getOrDefault(id, List.of())));
                            }
                            return known;
                        }));
    }

    /** An erased client's rows pass if they change nothing, as those of an export do. */
    private void noteChanges(Match match) {
        Client client = match.client();
        ClientProfile profile = match.entry().over(client.profile(), faults);
        if (profile == null) {
            return;
        }
        List<ClientChange> found = ClientChange.of(
                client, profile, match.move().map(BillGroupMoves.Move::to).orElse(client.membership()));
        if (!found.isEmpty() && client.isErased()) {
            faults.add(match.entry().refusalAsErased());
        } else if (!found.isEmpty()) {
            changing.add(match.entry());
            found.stream().limit(MAX_CHANGES_LISTED - changes.size()).forEach(changes::add);
        }
        if (match.isOvertaken()) {
            overtaken.add(match.entry());
        }
    }

    private Uni<Void> register(List<ClientEntry> entries, long calendarRevision) {
        return stores.repository().erasedAmong(ids(entries)).chain(erased -> {
            List<Client> fresh = new ArrayList<>();
            for (ClientEntry entry : entries) {
                ClientProfile profile = entry.asNew(faults);
                if (erased.contains(entry.id())) {
                    faults.add(entry.refusalAsErased());
                } else if (profile != null) {
                    fresh.add(new Client(entry.id(), profile, entry.billGroup().first(), calendarRevision));
                }
            }
            created += fresh.size();
            return stores.repository().register(faults.isEmpty() && !isPreview ? fresh : List.of());
        });
    }

    private Uni<Void> checkMoves(List<ClientEntry> slice) {
        return match(slice)
                .chain(known -> stores.moves().foretellRefusals(movesOf(known)))
                .invoke(refused -> report(slice, refused))
                .replaceWithVoid();
    }

    /** Reads the clients again under their locks, since they may have changed since they were checked. */
    private Uni<Void> revise(List<ClientEntry> slice) {
        return stores.repository()
                .lockAll(ids(slice))
                .chain(() -> match(slice))
                .invoke(locked -> slice.forEach(entry -> reviseProfile(entry, locked.get(entry.id()))))
                .chain(locked -> stores.moves().carryOut(movesOf(locked)))
                .invoke(refused -> report(slice, refused))
                .replaceWithVoid();
    }

    private void reviseProfile(ClientEntry entry, @Nullable Match match) {
        if (match == null) {
            throw new UnavailableException(
                    "The client " + entry.id() + " was deleted during the import. Send the file again.");
        }
        ClientProfile profile = entry.over(match.client().profile(), faults);
        if (match.client().isErased()) {
            faults.add(entry.refusalAsErased());
        } else if (profile != null) {
            match.client().revise(profile);
        }
    }

    private static List<BillGroupMoves.Move> movesOf(Map<ClientId, Match> known) {
        return known.values().stream().flatMap(match -> match.move().stream()).toList();
    }

    private void report(List<ClientEntry> slice, Map<ClientId, ClientConflictException> refusedMoves) {
        slice.forEach(entry -> Optional.ofNullable(refusedMoves.get(entry.id()))
                .ifPresent(refusal -> faults.add(entry.refusalOfMove(refusal))));
    }

    private List<Notice> notices() {
        return overtaken.stream()
                .min(Comparator.comparingInt(ClientEntry::lineOfMove))
                .map(first -> new Notice(
                        "BILL_GROUP_KEPT",
                        "The file gives a bill group that " + first.id()
                                + (overtaken.size() == 1 ? " has" : " and " + (overtaken.size() - 1) + " more have")
                                + " left, or will leave. That move stays. To undo it, give its first day as billed from.",
                        first.lineOfMove(),
                        "bill group"))
                .stream()
                .toList();
    }
}
