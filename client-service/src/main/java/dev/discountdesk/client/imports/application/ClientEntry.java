package dev.discountdesk.client.imports.application;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientConflictException;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.Service;
import dev.discountdesk.client.domain.ServiceChange;
import dev.discountdesk.client.domain.Services;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import dev.discountdesk.spreadsheets.read.Table;
import java.time.LocalDate;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** All that a file says about one client, gathered from its rows. What it leaves out stays as it is. */
public final class ClientEntry {
    /** A value, and the first line that gives it. */
    record Said<T>(T value, int line) {}

    private static final class ServiceEntry {
        final int firstLine;

        @Nullable
        Said<String> name;

        @Nullable
        Said<Boolean> enabled;

        ServiceEntry(int firstLine) {
            this.firstLine = firstLine;
        }
    }

    private final ClientId id;
    private final int firstLine;
    private final Map<ServiceCode, ServiceEntry> services = new LinkedHashMap<>(2);
    private @Nullable Said<String> name;
    private @Nullable Said<Currency> currency;
    private @Nullable Said<String> email;
    private @Nullable Said<BillGroup> billGroup;
    private @Nullable Said<LocalDate> billedFrom;

    public ClientEntry(ClientId id, int firstLine) {
        this.id = id;
        this.firstLine = firstLine;
    }

    /** A row may repeat what earlier rows say or leave it blank, but not contradict it. */
    public void add(ClientRow row, int line, RowFaults faults) {
        name = agreed(name, row.name(), line, "name", faults);
        if (currency != null && row.currency() != null && !currency.value().equals(row.currency())) {
            faults.add(contradiction("CURRENCY_FIXED", line, "currency", currency));
        }
        if (email != null
                && row.email() != null
                && !Client.folded(email.value()).equals(Client.folded(row.email()))) {
            faults.add(contradiction("CONFLICTING_VALUE", line, "email", email));
        }
        currency = first(currency, row.currency(), line);
        email = first(email, row.email(), line);
        billGroup = agreed(billGroup, row.billGroup().group(), line, "bill group", faults);
        billedFrom = agreed(billedFrom, row.billGroup().from(), line, "billed from", faults);
        if (row.service() != null) {
            ServiceEntry service = services.computeIfAbsent(row.service(), code -> new ServiceEntry(line));
            service.name = agreed(service.name, row.serviceName(), line, "service name", faults);
            service.enabled = agreed(service.enabled, row.enabled(), line, "enabled", faults);
        }
    }

    /** Empty if no row has named that service yet. */
    public OptionalInt firstLineOf(ServiceCode code) {
        ServiceEntry service = services.get(code);
        return service == null ? OptionalInt.empty() : OptionalInt.of(service.firstLine);
    }

    ClientId id() {
        return id;
    }

    @Nullable
    Said<String> email() {
        return email;
    }

    BillGroupChoice billGroup() {
        return new BillGroupChoice(valueOf(billGroup), valueOf(billedFrom));
    }

    /** The line that names its bill group, or since when it has it. */
    int lineOfMove() {
        return (billedFrom == null ? requireNonNull(billGroup) : billedFrom).line();
    }

    RowFault refusalOfMove(ClientConflictException refusal) {
        return new RowFault(
                refusal.reason().name(),
                lineOfMove(),
                billedFrom == null ? "bill group" : "billed from",
                refusal.getMessage());
    }

    RowFault refusalAsErased() {
        ClientConflictException refusal = ClientConflictException.erased(id);
        return new RowFault(
                refusal.reason().name(), firstLine, "client", refusal.getMessage() + " Or remove its rows.");
    }

    /** The profile of a client that is not stored yet, or null after reporting why there is none. */
    @Nullable
    ClientProfile asNew(RowFaults faults) {
        if (name == null) {
            faults.add(new RowFault("REQUIRED", firstLine, "name", "name is required for a new client."));
        }
        if (currency == null) {
            faults.add(new RowFault("REQUIRED", firstLine, "currency", "currency is required for a new client."));
        }
        return name == null || currency == null
                ? null
                : over(new ClientProfile(name.value(), null, currency.value(), new Services(List.of())), faults);
    }

    /** The stored profile with this entry laid over it, or null after reporting why that cannot be. */
    @Nullable
    ClientProfile over(ClientProfile stored, RowFaults faults) {
        if (currency != null && !currency.value().equals(stored.currency())) {
            faults.add(new RowFault(
                    "CURRENCY_FIXED",
                    currency.line(),
                    "currency",
                    "The client is billed in " + stored.currency() + ", and that never changes."));
            return null;
        }
        Map<ServiceCode, Service> merged = stored.services().byCode();
        for (Map.Entry<ServiceCode, ServiceEntry> listed : services.entrySet()) {
            ServiceEntry said = listed.getValue();
            Service known = merged.get(listed.getKey());
            String newName = unlessSame(said.name, known == null ? null : known.name());
            merged.put(listed.getKey(), new ServiceChange(listed.getKey(), newName, valueOf(said.enabled)).over(known));
            if (merged.size() > Services.MAX) {
                faults.add(new RowFault(
                        "TOO_MANY",
                        said.firstLine,
                        "service",
                        "A client may have at most " + Services.MAX + " services, disabled ones included."));
                return null;
            }
        }
        return new ClientProfile(
                requireNonNullElse(unlessSame(name, stored.name()), stored.name()),
                email == null ? stored.email() : email.value(),
                stored.currency(),
                new Services(List.copyOf(merged.values())));
    }

    /** A file cannot hold the padding that a stored name may have, so lacking it is no change. */
    private static @Nullable String unlessSame(@Nullable Said<String> read, @Nullable String stored) {
        return read == null || (stored != null && read.value().equals(Table.asRead(stored))) ? null : read.value();
    }

    private static <T> @Nullable T valueOf(@Nullable Said<T> said) {
        return said == null ? null : said.value();
    }

    private static <T> @Nullable Said<T> first(@Nullable Said<T> earlier, @Nullable T value, int line) {
        return earlier != null || value == null ? earlier : new Said<>(value, line);
    }

    private static <T> @Nullable Said<T> agreed(
            @Nullable Said<T> earlier, @Nullable T value, int line, String column, RowFaults faults) {
        if (earlier != null && value != null && !earlier.value().equals(value)) {
            faults.add(contradiction("CONFLICTING_VALUE", line, column, earlier));
        }
        return first(earlier, value, line);
    }

    private static RowFault contradiction(String code, int line, String column, Said<?> earlier) {
        return new RowFault(
                code, line, column, column + " differs from what row " + earlier.line() + " gives for this client.");
    }
}
