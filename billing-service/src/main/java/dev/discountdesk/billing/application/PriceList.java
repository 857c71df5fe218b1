package dev.discountdesk.billing.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.domain.Charge;
import dev.discountdesk.billing.domain.PricedCharge;
import dev.discountdesk.billing.domain.Pricing;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prices a biller's charges for one cycle: all of them, or none. */
final class PriceList {
    private final Period cycle;
    private final Map<ClientId, ClientFacts> clients;

    PriceList(Period cycle, List<ClientFacts> clients) {
        this.cycle = cycle;
        this.clients = clients.stream().collect(Collectors.toMap(ClientFacts::id, client -> client));
    }

    static List<ClientQuery> queries(List<Charge> charges, Period cycle) {
        Map<ClientId, List<ClientQuery.Reach>> reaches = charges.stream()
                .collect(Collectors.groupingBy(
                        Charge::clientId,
                        Collectors.mapping(
                                charge -> new ClientQuery.Reach(charge.service(), null, cycle), Collectors.toList())));
        return reaches.entrySet().stream()
                .map(client -> new ClientQuery(client.getKey(), client.getValue()))
                .toList();
    }

    List<PricedCharge> price(List<Charge> charges) {
        List<Fault> faults = IntStream.range(0, charges.size())
                .mapToObj(index -> faultOf(charges.get(index), "#/charges/" + index))
                .flatMap(Optional::stream)
                .toList();
        if (!faults.isEmpty()) {
            throw new Problem(
                            "Some charges cannot be priced", 422, "CHARGES_NOT_PRICEABLE", null, faults, faults.size())
                    .exception();
        }
        return charges.stream()
                .map(charge -> Pricing.price(charge, cycle, discountsOn(charge)))
                .toList();
    }

    private List<Discount> discountsOn(Charge charge) {
        return requireNonNull(clients.get(charge.clientId())).discounts().stream()
                .filter(discount -> discount.track().service().equals(charge.service()))
                .toList();
    }

    private Optional<Fault> faultOf(Charge charge, String pointer) {
        ClientFacts client = clients.get(charge.clientId());
        Currency currency = charge.amount().currency();
        if (client == null) {
            return fault(
                    "CLIENT_NOT_FOUND", pointer, "There is no client " + charge.clientId() + ".", charge.clientId());
        }
        if (!client.has(charge.service())) {
            return fault(
                    "SERVICE_NOT_FOUND",
                    pointer,
                    client.id() + " has no service " + charge.service() + ".",
                    charge.service());
        }
        if (!client.currency().equals(currency)) {
            return fault(
                    "CURRENCY_MISMATCH",
                    pointer,
                    client.id() + " is billed in " + client.currency() + ", not " + currency + ".",
                    currency);
        }
        return Optional.empty();
    }

    private static Optional<Fault> fault(String code, String pointer, String detail, Object rejected) {
        return Optional.of(new Fault.InBody(code, pointer, detail, rejected.toString()));
    }
}
