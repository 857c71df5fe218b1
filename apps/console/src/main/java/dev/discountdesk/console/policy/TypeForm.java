package dev.discountdesk.console.policy;

import static dev.discountdesk.console.web.Fields.absentIfBlank;
import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Campaign;
import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.orders.TypeChoice;
import dev.discountdesk.console.web.Fields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One discount type of the policy, as it was typed.
 *
 * @param stored its code in the stored policy, or empty for a new type
 */
public record TypeForm(
        String etag,
        String stored,
        String code,
        String name,
        boolean retired,
        OfferFields offer,
        LimitFields approvalAbove,
        LimitFields max) {

    private static final Pattern AMOUNT =
            Pattern.compile("(?i)(?<figure>.+?) ?(?<currency>[a-z]{3})(?: (?<per>per cycle|per month|once))?");

    public record OfferFields(String value, String unit, String currency, String months) {

        static OfferFields of(Policy.@Nullable Offer offer) {
            TypeChoice choice = TypeChoice.offering("", "", offer);
            return new OfferFields(choice.value(), choice.unit(), choice.currency(), choice.months());
        }

        Policy.@Nullable Offer parse() {
            Integer count = PolicyFields.count(months, "The offer’s months");
            Unit chosen = Unit.named(unit);
            if (value.isEmpty()) {
                return count == null ? null : new Policy.Offer(Terms.NONE, count);
            }
            String figure = chosen == Unit.PERCENT
                    ? PolicyFields.percent(value, "The offer")
                    : PolicyFields.amount(value, currency, "The offer");
            return new Policy.Offer(Terms.of(chosen, figure, absentIfBlank(Fields.code(currency))), count);
        }
    }

    /** A limit has one amount on each line, such as {@code 25.00 EUR per month}. */
    public record LimitFields(String percent, String amounts, String months) {

        static LimitFields of(Policy.@Nullable Limit limit) {
            return limit == null
                    ? new LimitFields("", "", "")
                    : new LimitFields(
                            blankIfAbsent(limit.percent()),
                            limit.amounts().stream().map(Policy.Amount::label).collect(Collectors.joining("\n")),
                            blankIfAbsent(limit.months()));
        }

        static LimitFields read(Fields form, String name) {
            return new LimitFields(
                    form.text(name + ".percent"), form.text(name + ".amounts"), form.text(name + ".months"));
        }

        Policy.@Nullable Limit parse(String what) {
            if (equals(of(null))) {
                return null;
            }
            return new Policy.Limit(
                    PolicyFields.percent(percent, what),
                    amounts.lines()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty())
                            .map(line -> amount(line, what))
                            .toList(),
                    PolicyFields.count(months, what + "’s months"));
        }
    }

    static TypeForm of(String etag, Policy.@Nullable Type type) {
        return type == null
                ? new TypeForm(
                        etag, "", "", "", false, OfferFields.of(null), LimitFields.of(null), LimitFields.of(null))
                : new TypeForm(
                        etag,
                        type.code(),
                        type.code(),
                        blankIfAbsent(type.name()),
                        type.retired(),
                        OfferFields.of(type.offer()),
                        LimitFields.of(type.approvalAbove()),
                        LimitFields.of(type.max()));
    }

    static TypeForm read(Fields form) {
        return new TypeForm(
                form.text("etag"),
                form.text("stored"),
                form.text("code"),
                form.text("name"),
                !form.text("retired").isEmpty(),
                new OfferFields(
                        form.text("offer.value"),
                        form.text("offer.unit"),
                        form.text("offer.currency"),
                        form.text("offer.months")),
                LimitFields.read(form, "approvalAbove"),
                LimitFields.read(form, "max"));
    }

    /** That policy with this type in it. */
    Policy savedIn(Policy policy) {
        return policy.replacing(
                stored, parse(policy.type(stored).map(Policy.Type::campaign).orElse(Campaign.NONE)));
    }

    private Policy.Type parse(Campaign kept) {
        return new Policy.Type(
                code,
                absentIfBlank(name),
                retired,
                offer.parse(),
                approvalAbove.parse("The approval limit"),
                max.parse("The maximum"),
                kept);
    }

    private static Policy.Amount amount(String line, String what) {
        Matcher parts = AMOUNT.matcher(line);
        if (line.length() > 100 || !parts.matches()) {
            throw PolicyFields.refusal(
                    what, "Write each amount like 25.00 EUR, 25.00 EUR per month or 25.00 EUR once.");
        }
        String currency = Fields.code(parts.group("currency"));
        String per = Fields.code(blankIfAbsent(parts.group("per"))).replace("PER ", "");
        return new Policy.Amount(
                PolicyFields.amount(parts.group("figure"), currency, what),
                currency,
                Unit.ofPer(per).per());
    }
}
