package dev.discountdesk.validation.domain.rules;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.policy.DiscountPolicy.UnknownTypes;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.validation.domain.ItemContext;
import dev.discountdesk.validation.domain.Policy;
import dev.discountdesk.validation.domain.Rule;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** A misspelt type would be a new one, free of every limit and of the rule against overlaps. */
final class TypeIsListed implements Rule {
    @Override
    public Optional<Violation> check(ItemContext context) {
        Policy policy = context.order().policy();
        UnknownTypes handling = policy.terms().unknownTypes();
        if (handling == null
                || handling == UnknownTypes.ALLOW
                || context.asNewGrant().isEmpty()
                || context.listedType().isPresent()) {
            return Optional.empty();
        }
        DiscountType type = context.item().track().type();
        Optional<String> close = closestTo(type, policy);
        return Optional.of(new Violation(
                "TYPE_NOT_FOUND",
                handling == UnknownTypes.WARN ? Violation.Severity.WARNING : Violation.Severity.ERROR,
                Violation.itemPointer(context.index()),
                "The policy lists no type " + type + ". "
                        + close.map(code -> "Did you mean " + code + "?").orElse("Choose one that it lists."),
                null,
                null,
                close.orElse(null)));
    }

    /** Of two that are equally close, one that is not retired. */
    private static Optional<String> closestTo(DiscountType type, Policy policy) {
        return IntStream.rangeClosed(1, Typos.mostIn(type.value()))
                .boxed()
                .flatMap(typos -> policy.listedTypes().stream()
                        .filter(listed -> Typos.isWithin(
                                typos, type.value(), listed.code().value()))
                        .sorted(Comparator.comparing((ListedType listed) -> Boolean.TRUE.equals(listed.retired()))
                                .thenComparing(listed -> listed.code().value())))
                .map(listed -> listed.code().value())
                .findFirst();
    }
}
