package dev.discountdesk.order.imports.domain;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.order.domain.OrderContent;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row of a result file that is imported again, and the order that it names. A spreadsheet may have changed its codes. */
public record Correction(int line, UUID orderId, ClientId client, Track track, ServiceCode toService) {
    private static final Pattern UUID_FORM = Pattern.compile("(?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    /** That a column had one code, and now has what a spreadsheet makes of it. */
    public record Damage(String column, String original, String given) {}

    /** Empty if the row names no order. */
    public static Optional<Correction> of(int line, @Nullable String orderId, OrderContent row) {
        if (orderId == null || !UUID_FORM.matcher(orderId).matches()) {
            return Optional.empty();
        }
        OrderItem item = row.items().get(0);
        return Optional.of(
                new Correction(line, UUID.fromString(orderId), row.clientId(), item.track(), toServiceOf(item)));
    }

    /** Any other difference from the order is taken as meant. */
    public Optional<Damage> damageTo(OrderContent order) {
        List<Track> tracks = order.items().stream().map(OrderItem::track).toList();
        return damage("client", List.of(order.clientId()), client)
                .or(() -> damage("service", tracks.stream().map(Track::service).toList(), track.service()))
                .or(() -> damage("type", tracks.stream().map(Track::type).toList(), track.type()))
                .or(() -> toService.equals(track.service())
                        ? Optional.empty()
                        : damage(
                                "to service",
                                order.items().stream()
                                        .map(Correction::toServiceOf)
                                        .toList(),
                                toService));
    }

    /** The item's own service, unless it moves a discount to another. */
    private static ServiceCode toServiceOf(OrderItem item) {
        return (item instanceof OrderItem.Move move ? move.toTrack() : item.track()).service();
    }

    private static <T> Optional<Damage> damage(String column, List<T> originals, T given) {
        return originals.contains(given)
                ? Optional.empty()
                : originals.stream()
                        .distinct()
                        .map(original -> new Damage(column, original.toString(), given.toString()))
                        .filter(change -> SpreadsheetChanges.turns(change.original(), change.given()))
                        .findFirst();
    }
}
