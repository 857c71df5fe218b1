package dev.discountdesk.order.application;

import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.storage.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Asks the validator what it would say, and stores nothing. */
@Singleton
public class Previews {
    private static final Set<String> NOTHING_TO_END =
            Set.of("DISCOUNT_NOT_FOUND", "SERVICE_NOT_FOUND", "CLIENT_NOT_FOUND");

    public record Outcome(List<Violation> violations, List<Preview.Combined> combined) {}

    private final ValidationService validation;

    Previews(@RestClient ValidationService validation) {
        this.validation = validation;
    }

    public Uni<Outcome> preview(OrderContent content) {
        Submission trial = new Submission(Ids.next(), Ids.next(), 0, content.clientId(), content.items());
        return Peer.call(ValidationService.NAME, () -> validation.preview(new Preview.Request(List.of(trial), true)))
                .map(preview -> {
                    List<List<Preview.Combined>> combined = preview.combined();
                    return new Outcome(preview.violations().get(0), combined == null ? List.of() : combined.get(0));
                });
    }

    /** Those END and MOVE items of the reversals for which the validator finds no discount. */
    Uni<Set<OrderItem>> findingNothing(List<OrderContent> reversals) {
        List<OrderContent> probes = reversals.stream()
                .flatMap(reversal -> reversal.items().stream()
                        .filter(item -> !(item instanceof OrderItem.Add))
                        .map(item -> new OrderContent(reversal.clientId(), null, null, List.of(item))))
                .toList();
        return Slices.inTurn(Slices.of(probes, probe -> 1, OrderItem.MAX_PER_ORDER), this::findingNothingAmong)
                .map(slices -> slices.stream().flatMap(List::stream).collect(Collectors.toSet()));
    }

    private Uni<List<OrderItem>> findingNothingAmong(List<OrderContent> probes) {
        List<Submission> trials = probes.stream()
                .map(probe -> new Submission(
                        Ids.next(),
                        Ids.next(),
                        0,
                        probe.clientId(),
                        List.of(asEnd(probe.items().get(0)))))
                .toList();
        return Peer.call(ValidationService.NAME, () -> validation.preview(new Preview.Request(trials)))
                .map(preview -> IntStream.range(0, probes.size())
                        .filter(index -> preview.violations().get(index).stream()
                                .map(Violation::code)
                                .anyMatch(NOTHING_TO_END::contains))
                        .mapToObj(index -> probes.get(index).items().get(0))
                        .toList());
    }

    private static OrderItem asEnd(OrderItem item) {
        return item instanceof OrderItem.Move move ? move.asEnd() : item;
    }
}
