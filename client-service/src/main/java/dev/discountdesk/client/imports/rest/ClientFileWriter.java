package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.ClientProfile;
import dev.discountdesk.client.domain.Service;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes clients as a client file, with one row for each service. Importing it changes nothing. */
public final class ClientFileWriter {
    private static final List<String> HEADER = List.of(
            "client", "name", "currency", "email", "service", "service name", "bill group", "billed from", "enabled");
    /** Each row repeats its client, so a page of clients can make far more text than it holds. */
    private static final int MAX_ROWS_PER_PAGE = 5_000;

    private ClientFileWriter() {}

    public static ListDownload<List<?>> download(Function<PageRequest<ClientId>, Uni<Page<Client>>> clients) {
        return new ListDownload<>(
                "clients.csv",
                HEADER,
                cursor -> clients.apply(PageRequest.largest(cursor, key -> new ClientId(key.get(0))))
                        .map(ClientFileWriter::rows),
                row -> row);
    }

    private static Page<List<?>> rows(Page<Client> page) {
        List<List<?>> rows = new ArrayList<>();
        for (Client client : page.items()) {
            List<Service> services = client.profile().services().all();
            services.forEach(service -> rows.add(row(client, service)));
            if (services.isEmpty()) {
                rows.add(row(client, null));
            }
            if (rows.size() >= MAX_ROWS_PER_PAGE) {
                return new Page<>(rows, Cursor.of(client.id()));
            }
        }
        return new Page<>(rows, page.next());
    }

    private static List<?> row(Client client, @Nullable Service service) {
        ClientProfile profile = client.profile();
        LocalDate from = client.membership().period().from();
        return Arrays.asList(
                client.id(),
                profile.name(),
                profile.currency(),
                profile.email(),
                service == null ? null : service.code(),
                service == null ? null : service.name(),
                client.membership().group(),
                from.equals(Days.FIRST) ? null : from,
                service == null ? null : service.enabled());
    }
}
