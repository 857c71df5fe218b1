package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A charge or a refund, as a biller sends it to be recorded.
 *
 * @param index its place in its call
 * @param kind null only where a refund names its charge
 * @param size the amount without its sign
 * @param days null only where a refund names its charge
 * @param lacksEnd whether it gave a first day alone, which a recurring charge's refund may not
 * @param refunds the id of the charge that a refund names
 */
public record NewCharge(
        int index,
        String id,
        ClientId clientId,
        ServiceCode service,
        @Nullable ChargeKind kind,
        Money size,
        boolean isRefund,
        @Nullable Period days,
        boolean lacksEnd,
        @Nullable String refunds,
        @Nullable String reference) {
    /** The charges that these name as refunded. */
    public static List<LineKey> namedBy(List<NewCharge> charges) {
        return charges.stream()
                .filter(NewCharge::isRefund)
                .flatMap(charge -> charge.namedCharge().stream())
                .distinct()
                .toList();
    }

    public BigDecimal amount() {
        return isRefund ? size.amount().negate() : size.amount();
    }

    public LineKey key() {
        return new LineKey(clientId, id);
    }

    public ServiceKey serviceKey() {
        return new ServiceKey(clientId, service);
    }

    /** The charge that it says that it refunds. */
    public Optional<LineKey> namedCharge() {
        return Optional.ofNullable(refunds).map(charge -> new LineKey(clientId, charge));
    }

    /** The days that choose its cycle. A refund that names its charge belongs to that one's cycle instead. */
    public Optional<Period> placingDays() {
        return Optional.ofNullable(refunds == null ? days : null);
    }

    /** Whether it means what that line's charge meant. What a refund leaves out, it takes from its charge. */
    boolean isRecordedAs(Line line) {
        return service.equals(line.service())
                && size.currency().equals(line.currency())
                && amount().compareTo(line.amount()) == 0
                && (kind == null || kind == line.kind())
                && (refunds == null || refunds.equals(line.refunds()))
                && (days == null ? !line.takesDays() : days.equals(line.days()));
    }

    Refusal refusal(Refusal.Reason reason, String detail, @Nullable String rejectedValue) {
        return new Refusal(index, reason, detail, rejectedValue);
    }
}
