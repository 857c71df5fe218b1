package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.login.Caller;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The charges of one request.
 *
 * @param skipsRefused whether the others are recorded when some cannot be
 */
public record ChargeCall(List<NewCharge> charges, boolean skipsRefused, Caller caller, PricingMemory.Share memory) {
    /** The most lines of one transaction. Every JSON body fits. */
    static final int BATCH = 5000;

    private static final int LIGHT_CHARGES = 100;

    boolean isOneBatch() {
        return charges.size() <= BATCH;
    }

    boolean isLarge() {
        return charges.size() > LIGHT_CHARGES;
    }

    /** For storing: each batch sees what those before it have stored. */
    List<List<NewCharge>> batchesInOrder() {
        return Slices.of(charges, charge -> 1, BATCH);
    }

    /** For a preview: no batch stores anything, so each holds all the charges of its clients, however many. */
    List<List<NewCharge>> batchesByClient() {
        Map<ClientId, List<NewCharge>> byClient = charges.stream()
                .collect(Collectors.groupingBy(NewCharge::clientId, LinkedHashMap::new, Collectors.toList()));
        return Slices.of(List.copyOf(byClient.values()), List::size, BATCH).stream()
                .map(clients -> clients.stream().flatMap(List::stream).toList())
                .toList();
    }

    /** A call records all its charges or none, unless it has asked otherwise. */
    void requireAcceptable(List<Refusal> refusals) {
        if (!skipsRefused && !refusals.isEmpty()) {
            throw new ChargesNotPriceableException(refusals);
        }
    }
}
