package dev.discountdesk.order.imports.application;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.application.ValidationService;
import dev.discountdesk.order.imports.domain.FileOrder;
import dev.discountdesk.order.imports.domain.FilePreview;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.storage.Ids;
import dev.discountdesk.spreadsheets.read.RowFault;
import dev.discountdesk.spreadsheets.read.RowFaults;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Asks the validator what it would say to a whole file, and stores nothing. */
@Singleton
public class ImportPreviews {
    /** A client's orders depend on one another, so they must fit into one call and into the validator's heap. */
    private static final int MAX_ROWS_PER_CLIENT = 20_000;

    private static final int ITEMS_PER_CALL = 1_000;
    private static final Duration LARGE_CALL_TIMEOUT = Duration.ofSeconds(55);

    private final ValidationService validation;

    ImportPreviews(@RestClient ValidationService validation) {
        this.validation = validation;
    }

    public Uni<FilePreview> preview(OrderFile file) {
        FilePreview preview = new FilePreview(file);
        // A campaign's places are all that one client's orders change for another's, so they pass from call to call.
        AtomicReference<List<Snapshot.PlacesTaken>> places = new AtomicReference<>(List.of());
        return Offload.when(file.orders().size() > ITEMS_PER_CALL, () -> calls(file))
                .chain(calls -> Slices.inTurn(calls, orders -> judge(orders, preview, places)))
                .replaceWith(preview);
    }

    private static List<List<FileOrder>> calls(OrderFile file) {
        Map<ClientId, List<FileOrder>> byClient = file.orders().stream()
                .collect(Collectors.groupingBy(
                        order -> order.content().clientId(), LinkedHashMap::new, Collectors.toList()));
        RowFaults faults = new RowFaults();
        byClient.forEach((client, orders) -> {
            if (itemCount(orders) > MAX_ROWS_PER_CLIENT) {
                faults.add(new RowFault(
                        "TOO_MANY_ROWS",
                        orders.get(0).lines().get(0),
                        "client",
                        "A preview takes at most " + MAX_ROWS_PER_CLIENT + " rows of one client, and " + client
                                + " has more."));
            }
        });
        faults.refuseIfAny();
        return Slices.of(List.copyOf(byClient.values()), ImportPreviews::itemCount, ITEMS_PER_CALL).stream()
                .map(clients -> clients.stream().flatMap(List::stream).toList())
                .toList();
    }

    private Uni<Void> judge(
            List<FileOrder> orders, FilePreview preview, AtomicReference<List<Snapshot.PlacesTaken>> places) {
        List<Submission> trials = orders.stream()
                .map(FileOrder::content)
                .map(content -> new Submission(Ids.next(), Ids.next(), 0, content.clientId(), content.items()))
                .toList();
        Supplier<Uni<Preview>> call = () -> validation.preview(new Preview.Request(trials, null, places.get()));
        boolean isMany = itemCount(orders) > ITEMS_PER_CALL;
        return (isMany
                        ? Peer.call(ValidationService.NAME, LARGE_CALL_TIMEOUT, call)
                        : Peer.call(ValidationService.NAME, call))
                .invoke(answer -> preview.add(orders, trials, answer.violations()))
                .invoke(answer -> places.set(requireNonNullElse(answer.places(), List.of())))
                .replaceWithVoid();
    }

    private static int itemCount(List<FileOrder> orders) {
        return orders.stream().mapToInt(FileOrder::itemCount).sum();
    }
}
