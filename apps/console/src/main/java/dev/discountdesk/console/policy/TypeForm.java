package dev.discountdesk.console.policy;

import static dev.discountdesk.console.web.Fields.absentIfBlank;
import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Campaign;
import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import dev.discountdesk.console.orders.TypeChoice;
import dev.discountdesk.console.web.Fields;
import java.util.List;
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
        LimitFields max,
        CampaignFields campaign) {

    private static final Policy.Type BLANK = new Policy.Type("", null, null, null, null, null, Campaign.NONE);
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

    /**
     * A limit has one amount on each line, such as {@code 25.00 EUR per month}.
     *
     * @param noAmount whether every amount exceeds it, which no lines at all do not say
     */
    public record LimitFields(String percent, String amounts, boolean noAmount, String months) {

        private static final LimitFields NONE = new LimitFields("", "", false, "");

        static LimitFields of(Policy.@Nullable Limit limit) {
            if (limit == null) {
                return NONE;
            }
            List<Policy.Amount> amounts = limit.amounts();
            return new LimitFields(
                    blankIfAbsent(limit.percent()),
                    amounts == null
                            ? ""
                            : amounts.stream().map(Policy.Amount::label).collect(Collectors.joining("\n")),
                    amounts != null && amounts.isEmpty(),
                    blankIfAbsent(limit.months()));
        }

        static LimitFields read(Fields form, String name) {
            return new LimitFields(
                    form.text(name + ".percent"),
                    PolicyFields.lines(form.text(name + ".amounts")),
                    !form.text(name + ".noAmount").isEmpty(),
                    form.text(name + ".months"));
        }

        Policy.@Nullable Limit parse(Policy.@Nullable Limit stored, String what) {
            if (equals(of(stored))) {
                return stored;
            }
            if (noAmount && !amounts.isEmpty()) {
                throw PolicyFields.refusal(what, "It names amounts, yet says that every amount exceeds it.");
            }
            return equals(NONE)
                    ? null
                    : new Policy.Limit(
                            PolicyFields.percent(percent, what),
                            amounts.isEmpty() && !noAmount
                                    ? null
                                    : amounts.lines()
                                            .map(line -> amount(line, what))
                                            .toList(),
                            PolicyFields.count(months, what + "’s months"));
        }
    }

    /** A code that the policy does not list gives the form for a new type. */
    static TypeForm of(String etag, Policy policy, String code) {
        Policy.Type type = policy.type(code).orElse(BLANK);
        return new TypeForm(
                etag,
                type.code(),
                type.code(),
                blankIfAbsent(type.name()),
                !type.inUse(),
                OfferFields.of(type.offer()),
                LimitFields.of(type.approvalAbove()),
                LimitFields.of(type.max()),
                CampaignFields.of(type.campaign()));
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
                LimitFields.read(form, "max"),
                CampaignFields.read(form));
    }

    /** That policy with this type in it. A part whose fields are as they were shown stays as it was stored. */
    Policy savedIn(Policy policy) {
        Policy.Type was = policy.type(stored).orElse(BLANK);
        return policy.replacing(
                stored,
                new Policy.Type(
                        code,
                        absentIfBlank(name),
                        retired == was.inUse() ? Boolean.valueOf(retired) : was.retired(),
                        offer.equals(OfferFields.of(was.offer())) ? was.offer() : offer.parse(),
                        approvalAbove.parse(was.approvalAbove(), "The approval limit"),
                        max.parse(was.max(), "The maximum"),
                        campaign.equals(CampaignFields.of(was.campaign())) ? was.campaign() : campaign.parse()));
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
