package dev.discountdesk.contracts.discount;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A discount that is in effect.
 *
 * @param orderId the order that granted it. Moved days belong to the order that first granted them.
 * @param continues the discount whose days a MOVE brought here
 * @param origin of moved days. Only client-service and the validator know it: the API and the events leave it out.
 */
public record Discount(
        UUID id,
        ClientId clientId,
        Track track,
        Terms terms,
        Period period,
        UUID orderId,
        @Nullable UUID continues,
        @Nullable Origin origin)
        implements Dated {
    public static final Comparator<Discount> BY_TRACK_AND_DAY = Comparator.comparing(
                    (Discount discount) -> discount.track().service().value())
            .thenComparing(discount -> discount.track().type().value())
            .thenComparing(discount -> discount.period().from());
    /**
     * Where days were before their first MOVE. It outlasts the discounts in between, which go when they are moved whole.
     *
     * @param grantId the discount that an ADD granted them as
     * @param service the one that they were granted on
     * @param daysLater how far all their moves together have put them off; negative if they lie earlier now
     */
    public record Origin(UUID grantId, ServiceCode service, long daysLater) {}

    public Discount(
            UUID id,
            ClientId clientId,
            Track track,
            Terms terms,
            Period period,
            UUID orderId,
            @Nullable UUID continues) {
        this(id, clientId, track, terms, period, orderId, continues, null);
    }

    public Discount(UUID id, ClientId clientId, Track track, Terms terms, Period period, UUID orderId) {
        this(id, clientId, track, terms, period, orderId, null);
    }

    /**
     * Has the default for all terms but the value.
     *
     * @deprecated Give {@link Terms}. A copy that is made from the value alone loses the others.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // The contracts depend on no library.
    public Discount(UUID id, ClientId clientId, Track track, DiscountValue value, Period period, UUID orderId) {
        this(id, clientId, track, new Terms(value), period, orderId);
    }

    public static Discount grantedBy(OrderItem.Add item, UUID id, ClientId clientId, UUID orderId) {
        return new Discount(id, clientId, item.track(), item.terms(), item.period(), orderId);
    }

    public DiscountValue value() {
        return terms.value();
    }

    public Discount during(Period otherPeriod) {
        return new Discount(id, clientId, track, terms, otherPeriod, orderId, continues, origin);
    }

    public Discount withOrderId(UUID otherOrderId) {
        return new Discount(id, clientId, track, terms, period, otherOrderId, continues, origin);
    }

    public Discount withOrigin(@Nullable Origin otherOrigin) {
        return new Discount(id, clientId, track, terms, period, orderId, continues, otherOrigin);
    }

    /** The same for all the discounts that hold days of one ADD. */
    public UUID grantId() {
        return origin == null ? id : origin.grantId();
    }

    /** The service that its days were granted on. */
    public ServiceCode grantedOn() {
        return origin == null ? track.service() : origin.service();
    }

    /** Where that day of this discount lay when it was granted. */
    public LocalDate asGranted(LocalDate day) {
        return origin == null ? day : day.minusDays(origin.daysLater());
    }

    /** The discount that holds the days which that item takes from this one. */
    public Discount movedBy(OrderItem.Move item, UUID newId) {
        OrderItem.Add moved = item.asAdd(this);
        Origin further =
                new Origin(grantId(), grantedOn(), ChronoUnit.DAYS.between(asGranted(item.from()), item.firstNewDay()));
        return new Discount(newId, clientId, moved.track(), terms, moved.period(), orderId, id, further);
    }

    /** The lowest of the {@link Formats} whose readers understand this discount. */
    public int format() {
        return formatOf(track, terms, continues);
    }

    /** The {@link #format} of any discount that has these. */
    public static int formatOf(Track track, Terms terms, @Nullable UUID continues) {
        return continues != null || track.service().isEvery() ? Formats.THIRD : terms.format();
    }

    /** The item that would grant the same again. */
    public OrderItem.Add asItem() {
        return new OrderItem.Add(track, terms, period);
    }
}
