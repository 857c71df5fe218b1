package dev.discountdesk.client.policy.rest;

import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Request;
import jakarta.validation.Valid;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

record PolicyRequest(
        @Nullable String unknownTypes,
        @Decimal @Nullable String maxCombinedPercent,
        @Decimal @Nullable String maxBackdateDays,
        @MaxEntries(DiscountPolicy.MAX_TYPES) @Nullable List<@Valid TypeRequest> types)
        implements Request<DiscountPolicy> {
    @Override
    public DiscountPolicy toCommand(Faults faults) {
        Set<DiscountType> earlier = new HashSet<>();
        return new DiscountPolicy(
                faults.at("unknownTypes").parse(unknownTypes, Parameters.oneOf(DiscountPolicy.UnknownTypes.class)),
                faults.at("maxCombinedPercent").parse(maxCombinedPercent, Percent::parse),
                faults.at("maxBackdateDays").parse(maxBackdateDays, text -> wholeNumber(text, 6)),
                types == null ? null : faults.at("types").each(types, (type, place) -> type.toType(earlier, place)));
    }

    static Integer wholeNumber(String text, int maxDigits) {
        if (!text.matches("[0-9]{1," + maxDigits + "}")) {
            throw new InvalidValueException(
                    text.matches("-?[0-9]+") ? "OUT_OF_RANGE" : "INVALID_NUMBER",
                    "must be a whole number from 0 to " + "9".repeat(maxDigits) + ".");
        }
        return Integer.valueOf(text);
    }
}
