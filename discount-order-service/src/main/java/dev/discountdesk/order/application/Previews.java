package dev.discountdesk.order.application;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.storage.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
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

    /**
     * The ids of those discounts that still exist. This service keeps no discounts, so it previews an END of each, and
     * sees whether the validator finds it.
     */
    Uni<Set<UUID>> standing(List<Discount> discounts) {
        return Slices.inTurn(Slices.of(discounts, discount -> 1, OrderItem.MAX_PER_ORDER), this::standingAmong)
                .map(slices -> slices.stream().flatMap(List::stream).collect(Collectors.toSet()));
    }

    private Uni<List<UUID>> standingAmong(List<Discount> discounts) {
        List<Submission> trials = discounts.stream()
                .map(discount -> new Submission(
                        Ids.next(), Ids.next(), 0, discount.clientId(), List.of(Reversals.endOf(discount))))
                .toList();
        return Peer.call(ValidationService.NAME, () -> validation.preview(new Preview.Request(trials)))
                .map(preview -> IntStream.range(0, discounts.size())
                        .filter(index -> preview.violations().get(index).stream()
                                .map(Violation::code)
                                .noneMatch(NOTHING_TO_END::contains))
                        .mapToObj(index -> discounts.get(index).id())
                        .toList());
    }
}
