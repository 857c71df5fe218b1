package dev.discountdesk.console.api;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recorded charge or refund, with what each discount took off it.
 *
 * @param cycleId absent in a preview, if recording the charge would record its cycle too
 */
public record ChargeLine(
        String id,
        String clientId,
        String service,
        String kind,
        String currency,
        LocalDate from,
        LocalDate to,
        String amount,
        String discount,
        String net,
        List<Share> parts,
        @Nullable String refunds,
        @Nullable String reference,
        @Nullable String cycleId)
        implements Dated {

    public record Share(String discountId, String type, String amount) {}

    public Sums sums() {
        return new Sums(currency, 1, amount, discount, net);
    }
}
