package dev.discountdesk.platform.json;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

record ItemJson(
        @Nullable Action action,
        ServiceCode service,
        DiscountType type,
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        LocalDate from,
        @Nullable LocalDate to,
        @Nullable UUID discountId) {
    enum Action {
        ADD,
        END
    }

    static ItemJson of(OrderItem item) {
        Track track = item.track();
        if (item instanceof OrderItem.Add add) {
            FlatValue value = FlatValue.of(add.value());
            return new ItemJson(
                    Action.ADD,
                    track.service(),
                    track.type(),
                    value.percent(),
                    value.amount(),
                    value.currency(),
                    value.per(),
                    add.period().from(),
                    add.period().to(),
                    null);
        }
        OrderItem.End end = (OrderItem.End) item;
        return new ItemJson(
                Action.END, track.service(), track.type(), null, null, null, null, end.from(), null, end.discountId());
    }

    OrderItem toItem() {
        Track track = new Track(requireNonNull(service, "service is missing"), requireNonNull(type, "type is missing"));
        return action == Action.END
                ? new OrderItem.End(track, from, discountId)
                : new OrderItem.Add(
                        track, new FlatValue(percent, amount, currency, per).toValue(), new Period(from, to));
    }
}
