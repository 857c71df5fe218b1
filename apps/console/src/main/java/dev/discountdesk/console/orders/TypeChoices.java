package dev.discountdesk.console.orders;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.api.PolicyApi;
import dev.discountdesk.console.web.Part;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** The discount types that a form offers: those of the policy that are not retired, then others that the client has. */
@Singleton
public class TypeChoices {

    private final PolicyApi policies;

    TypeChoices(@RestClient PolicyApi policies) {
        this.policies = policies;
    }

    public List<TypeChoice> with(List<Discount> held) {
        Policy policy = Part.load(() -> policies.get().value(), Policy.EMPTY).value();
        return Stream.concat(
                        policy.types().stream()
                                .filter(Policy.Type::inUse)
                                .map(type ->
                                        TypeChoice.offering(type.code(), blankIfAbsent(type.name()), type.offer())),
                        held.stream()
                                .map(Discount::type)
                                .distinct()
                                .sorted()
                                .filter(code -> policy.type(code).isEmpty())
                                .map(code -> TypeChoice.offering(code, "", null)))
                .toList();
    }
}
