package dev.discountdesk.platform.json;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An order's item as the API, the topics and the databases spell it. */
@JsonPropertyOrder({"action", "service", "type"})
public final class ItemJson extends FlatTerms {
    private OrderItem.@Nullable Action action;
    private ServiceCode service;
    private DiscountType type;
    private LocalDate from;
    private @Nullable LocalDate to;
    private @Nullable UUID discountId;
    private @Nullable LocalDate discountTo;
    private @Nullable ServiceCode toService;
    private @Nullable LocalDate resumeOn;

    @JsonCreator
    @SuppressWarnings("NullAway.Init") // Jackson sets the fields.
    private ItemJson() {}

    private ItemJson(OrderItem item) {
        super(item instanceof OrderItem.Add add ? add.terms() : null);
        action = item.action();
        service = item.track().service();
        type = item.track().type();
        from = item.reach().from();
        if (item instanceof OrderItem.Add add) {
            to = add.period().to();
        } else if (item instanceof OrderItem.End end) {
            discountId = end.discountId();
            discountTo = end.discountTo();
        } else if (item instanceof OrderItem.Move move) {
            discountId = move.discountId();
            discountTo = move.discountTo();
            toService = move.toService();
            resumeOn = move.resumeOn();
        }
    }

    public static ItemJson of(OrderItem item) {
        return new ItemJson(item);
    }

    public @Nullable LocalDate to() {
        return to;
    }

    public @Nullable UUID discountId() {
        return discountId;
    }

    OrderItem toItem() {
        Track track = new Track(requireNonNull(service, "service is missing"), requireNonNull(type, "type is missing"));
        return switch (requireNonNullElse(action, OrderItem.Action.ADD)) {
            case ADD -> new OrderItem.Add(track, toTerms(), new Period(from, to));
            case END -> new OrderItem.End(track, from, discountId, discountTo);
            case MOVE -> new OrderItem.Move(track, from, discountId, toService, resumeOn, discountTo);
        };
    }
}
