package dev.discountdesk.platform.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A discount as the API and the topics show it. */
@JsonPropertyOrder({"id", "clientId", "service", "type"})
public final class DiscountJson extends FlatTerms {

    public static final List<String> CSV_HEADER = headerAfter(
            "id",
            "clientId",
            "service",
            "type",
            "percent",
            "amount",
            "currency",
            "from",
            "to",
            "orderId",
            "per",
            "continues");

    private UUID id;
    private ClientId clientId;
    private ServiceCode service;
    private DiscountType type;
    private LocalDate from;
    private @Nullable LocalDate to;
    private UUID orderId;
    private @Nullable UUID continues;

    @JsonCreator
    @SuppressWarnings("NullAway.Init") // Jackson sets the fields.
    private DiscountJson() {}

    private DiscountJson(Discount discount) {
        super(discount.terms());
        id = discount.id();
        clientId = discount.clientId();
        service = discount.track().service();
        type = discount.track().type();
        from = discount.period().from();
        to = discount.period().to();
        orderId = discount.orderId();
        continues = discount.continues();
    }

    public static DiscountJson of(Discount discount) {
        return new DiscountJson(discount);
    }

    public List<@Nullable Object> csvRow() {
        FlatValue value = value();
        return rowAfter(
                id,
                clientId,
                service,
                type,
                percentCell(),
                amountCell(),
                value.currency(),
                from,
                to,
                orderId,
                value.per(),
                continues);
    }

    Discount toDiscount() {
        return new Discount(
                id, clientId, new Track(service, type), toTerms(), new Period(from, to), orderId, continues);
    }
}
