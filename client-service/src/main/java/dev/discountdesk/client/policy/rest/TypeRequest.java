package dev.discountdesk.client.policy.rest;

import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.policy.Offer;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.MaxEntries;
import dev.discountdesk.platform.request.Required;
import dev.discountdesk.platform.request.Text;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

record TypeRequest(
        @Required @Nullable String code,
        @CodePointLength(max = Text.MAX_SHORT) @Nullable String name,
        @Nullable Boolean retired,
        @Nullable OfferRequest offer,
        @Valid @Nullable LimitRequest approvalAbove,
        @Valid @Nullable LimitRequest max,
        @Nullable String soldFrom,
        @Nullable String soldUntil,
        @Decimal @Nullable String maxClients,
        @Nullable Boolean oncePerClient,
        @MaxEntries(DiscountPolicy.MAX_TYPES) @Nullable List<String> excludes) {
    @Nullable
    ListedType toType(Set<DiscountType> earlier, Faults faults) {
        DiscountType type = faults.at("code").parse(code, DiscountType::new);
        if (type != null && !earlier.add(type)) {
            faults.at("code").add("DUPLICATE", "lists " + type + " a second time.", code);
        }
        Offer terms = offer == null ? null : offer.toOffer(faults.at("offer"));
        Limit approval = approvalAbove == null ? null : approvalAbove.toLimit(faults.at("approvalAbove"));
        Limit most = max == null ? null : max.toLimit(faults.at("max"));
        LocalDate first = faults.at("soldFrom").parse(soldFrom, Days::parse);
        LocalDate last = faults.at("soldUntil").parse(soldUntil, Days::parse);
        if (first != null && last != null && last.isBefore(first)) {
            faults.at("soldUntil")
                    .add("END_BEFORE_START", "(" + last + ") is before soldFrom (" + first + ").", soldUntil);
        }
        Integer places = faults.at("maxClients").parse(maxClients, text -> PolicyRequest.wholeNumber(text, 9));
        List<DiscountType> rivals = excludes == null ? null : excluded(type, faults.at("excludes"));
        return type == null
                ? null
                : new ListedType(
                        type, name, retired, terms, approval, most, first, last, places, oncePerClient, rivals);
    }

    private List<DiscountType> excluded(@Nullable DiscountType own, Faults faults) {
        Set<DiscountType> earlier = new HashSet<>();
        return faults.each(excludes, (text, place) -> {
            DiscountType other = place.parse(text, DiscountType::new);
            if (other != null && other.equals(own)) {
                place.add(
                        "INVALID_VALUE",
                        "must name another type. Discounts of one type never share a day anyway.",
                        text);
            } else if (other != null && !earlier.add(other)) {
                place.add("DUPLICATE", "excludes " + other + " a second time.", text);
            }
            return other;
        });
    }
}
