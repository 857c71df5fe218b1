package dev.discountdesk.client.imports.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.client.domain.BillGroupChoice;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientConflictException;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.Service;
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
import org.jspecify.annotations.Nullable;

/** All that a file says about one client, gathered from its rows. It adds and updates, and takes nothing away. */
public final class ClientEntry {
    /** A value, and the first line that gives it. */
    record Said<T>(T value, int line) {}

    private final ClientId id;
    private final int firstLine;
    private final Map<ServiceCode, Said<Service>> services = new LinkedHashMap<>(2);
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
        if (name != null && row.name() != null && !name.value().equals(row.name())) {
            faults.add(contradiction("CONFLICTING_VALUE", line, "name", name));
        }
        if (currency != null && row.currency() != null && !currency.value().equals(row.currency())) {
            faults.add(contradiction("CURRENCY_FIXED", line, "currency", currency));
        }
        if (email != null
                && row.email() != null
                && !Client.folded(email.value()).equals(Client.folded(row.email()))) {
            faults.add(contradiction("CONFLICTING_VALUE", line, "email", email));
        }
        name = first(name, row.name(), line);
        currency = first(currency, row.currency(), line);
        email = first(email, row.email(), line);
        billGroup = agreed(billGroup, row.billGroup().group(), line, "bill group", faults);
        billedFrom = agreed(billedFrom, row.billGroup().from(), line, "billed from", faults);
        if (row.service() != null) {
            add(new Service(row.service(), row.serviceName(), true), line, faults);
        }
    }

    ClientId id() {
        return id;
    }

    @Nullable
    Said<String> email() {
        return email;
    }

    BillGroupChoice billGroup() {
        return new BillGroupChoice(
                billGroup == null ? null : billGroup.value(), billedFrom == null ? null : billedFrom.value());
    }

    RowFault refusalOfMove(ClientConflictException refusal) {
        return billedFrom == null
                ? new RowFault(
                        refusal.reason().name(), requireNonNull(billGroup).line(), "bill group", refusal.getMessage())
                : new RowFault(refusal.reason().name(), billedFrom.line(), "billed from", refusal.getMessage());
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
        Map<ServiceCode, Service> merged = new LinkedHashMap<>();
        stored.services().all().forEach(service -> merged.put(service.code(), service));
        for (Said<Service> said : services.values()) {
            merged.merge(said.value().code(), said.value(), ClientEntry::renamed);
            if (merged.size() > Services.MAX) {
                faults.add(new RowFault(
                        "TOO_MANY",
                        said.line(),
                        "service",
                        "A client may have at most " + Services.MAX + " services, disabled ones included."));
                return null;
            }
        }
        return new ClientProfile(
                name == null || isSame(name.value(), stored.name()) ? stored.name() : name.value(),
                email == null ? stored.email() : email.value(),
                stored.currency(),
                new Services(List.copyOf(merged.values())));
    }

    private void add(Service service, int line, RowFaults faults) {
        Said<Service> earlier = services.get(service.code());
        if (earlier == null || earlier.value().name() == null) {
            services.put(service.code(), new Said<>(service, line));
        } else if (service.name() != null && !service.equals(earlier.value())) {
            faults.add(contradiction("CONFLICTING_VALUE", line, "service name", earlier));
        }
    }

    /** A file cannot hold the padding that a stored name may have, so lacking it is no change. */
    private static boolean isSame(String read, @Nullable String stored) {
        return stored != null && read.equals(Table.asRead(stored));
    }

    /** A file has no say in whether a service is enabled. */
    private static Service renamed(Service stored, Service listed) {
        return listed.name() == null || isSame(listed.name(), stored.name())
                ? stored
                : new Service(stored.code(), listed.name(), stored.enabled());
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
