package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.PackedDiscounts;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of {@code discount}. */
final class DiscountColumns {
    static final Columns<Discount> TABLE = new Columns<>("discount");
    static final Column<Discount, String> CLIENT_ID = TABLE.text("client_id", Discount::clientId);
    static final Column<Discount, String> SERVICE =
            TABLE.text("service", discount -> discount.track().service());
    static final Column<Discount, String> TYPE =
            TABLE.text("type", discount -> discount.track().type());
    static final Column<Discount, LocalDate> FROM =
            TABLE.day("from_day", discount -> discount.period().from());
    static final Column<Discount, LocalDate> TO =
            TABLE.day("to_day", discount -> discount.period().to());
    static final Column<Discount, UUID> ID = TABLE.uuid("id", Discount::id);
    static final Column<Discount, String> PERCENT =
            TABLE.decimal("percent", discount -> valueOf(discount).percent());
    static final Column<Discount, String> AMOUNT =
            TABLE.decimal("amount", discount -> valueOf(discount).amount());
    static final Column<Discount, String> CURRENCY =
            TABLE.text("currency", discount -> valueOf(discount).currency());
    static final Column<Discount, String> PER =
            TABLE.text("per", discount -> valueOf(discount).per());
    static final Column<Discount, UUID> ORDER_ID = TABLE.uuid("order_id", Discount::orderId);
    static final Column<Discount, String> APPLIES_TO = TABLE.text("applies_to", DiscountColumns::kindsOf);
    static final Column<Discount, UUID> CONTINUES = TABLE.uuid("continues", Discount::continues);
    static final Column<Discount, UUID> GRANT_ID =
            TABLE.uuid("grant_id", discount -> ofOrigin(discount, Discount.Origin::grantId));
    static final Column<Discount, String> GRANT_SERVICE =
            TABLE.text("grant_service", discount -> ofOrigin(discount, Discount.Origin::service));
    static final Column<Discount, Long> DAYS_LATER =
            TABLE.bigint("days_later", discount -> ofOrigin(discount, Discount.Origin::daysLater));

    static final Columns<Discount> KEY = TABLE.only(List.of(CLIENT_ID, SERVICE, TYPE, FROM));
    static final Columns<Discount> KIND =
            TABLE.only(List.of(SERVICE, TYPE, PERCENT, AMOUNT, CURRENCY, PER, APPLIES_TO, CONTINUES));
    static final Function<Row, Discount> READER = TABLE.reader(DiscountColumns::discount);

    private DiscountColumns() {}

    private static FlatValue valueOf(Discount discount) {
        return FlatValue.of(discount.value());
    }

    private static @Nullable String kindsOf(Discount discount) {
        Set<ChargeKind> kinds = discount.terms().appliesTo();
        return kinds == null ? null : kinds.stream().map(ChargeKind::name).collect(Collectors.joining(","));
    }

    private static <T> @Nullable T ofOrigin(Discount discount, Function<Discount.Origin, T> part) {
        Discount.Origin origin = discount.origin();
        return origin == null ? null : part.apply(origin);
    }

    private static Discount discount(Row row) {
        UUID grantId = row.getOrNull(GRANT_ID);
        return new Discount(
                row.get(ID),
                new ClientId(row.get(CLIENT_ID)),
                track(row),
                terms(row),
                new Period(row.get(FROM), row.getOrNull(TO)),
                row.get(ORDER_ID),
                row.getOrNull(CONTINUES),
                grantId == null
                        ? null
                        : new Discount.Origin(grantId, new ServiceCode(row.get(GRANT_SERVICE)), row.get(DAYS_LATER)));
    }

    static PackedDiscounts.Kind kind(Row row) {
        return new PackedDiscounts.Kind(track(row), terms(row), row.getOrNull(CONTINUES));
    }

    private static Track track(Row row) {
        return new Track(new ServiceCode(row.get(SERVICE)), new DiscountType(row.get(TYPE)));
    }

    private static Terms terms(Row row) {
        FlatValue value = new FlatValue(
                row.getOrNull(PERCENT), row.getOrNull(AMOUNT), row.getOrNull(CURRENCY), row.getOrNull(PER));
        String kinds = row.getOrNull(APPLIES_TO);
        return new Terms(
                value.toValue(),
                kinds == null
                        ? null
                        : Stream.of(kinds.split(",", -1))
                                .map(ChargeKind::valueOf)
                                .collect(Collectors.toSet()));
    }
}
