package dev.discountdesk.console.policy;

import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.api.PolicyApi;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Part;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** The types that have sales rules, with the places taken and the cost so far. */
@Singleton
public class Campaigns {

    /** It has a cost for each currency. */
    public record Row(Policy.Type type, int clients, List<ChargesApi.DiscountTotal> costs) {}

    private final PolicyApi policies;
    private final ChargesApi charges;

    Campaigns(@RestClient PolicyApi policies, @RestClient ChargesApi charges) {
        this.policies = policies;
        this.charges = charges;
    }

    /** While billing-service is unavailable, the rows have no costs. */
    Part<List<Row>> of(Policy policy) {
        List<Policy.Type> types = policy.types().stream()
                .filter(type -> !PolicyWords.salesRules(type).isEmpty())
                .toList();
        if (types.isEmpty()) {
            return new Part<>(List.of(), null);
        }
        Map<String, Integer> clients = policies.listUsage(Page.LARGEST).items().stream()
                .collect(Collectors.toMap(PolicyApi.Usage::type, PolicyApi.Usage::clients));
        Part<List<ChargesApi.DiscountTotal>> totals = Part.list(() -> charges.byType(Query.NONE));
        Map<String, List<ChargesApi.DiscountTotal>> costs =
                totals.value().stream().collect(Collectors.groupingBy(ChargesApi.DiscountTotal::type));
        return new Part<>(
                types.stream()
                        .map(type -> new Row(
                                type, clients.getOrDefault(type.code(), 0), costs.getOrDefault(type.code(), List.of())))
                        .toList(),
                totals.trouble());
    }
}
