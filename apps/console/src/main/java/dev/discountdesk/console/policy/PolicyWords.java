package dev.discountdesk.console.policy;

import dev.discountdesk.console.api.Campaign;
import dev.discountdesk.console.api.Policy;
import dev.discountdesk.console.web.Formats;
import io.quarkus.qute.TemplateExtension;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The policy in words, and what one version changed. Templates call these as members: {@code {type.maximum}}. */
@TemplateExtension
final class PolicyWords {

    private PolicyWords() {}

    static String usualOffer(Policy.Type type) {
        Policy.Offer offer = type.offer();
        return offer == null
                ? "none"
                : (offer.fullValueLabel() + (offer.months() == null ? "" : " for " + months(offer.months()))).strip();
    }

    static String approvalLimit(Policy.Type type) {
        return limit(type.approvalAbove());
    }

    static String maximum(Policy.Type type) {
        return limit(type.max());
    }

    /** Empty for a type that anybody may get at any time. */
    static String salesRules(Policy.Type type) {
        Campaign campaign = type.campaign();
        List<String> parts = new ArrayList<>();
        if (campaign.soldFrom() != null || campaign.soldUntil() != null) {
            parts.add("sold" + day(" from ", campaign.soldFrom()) + day(" until ", campaign.soldUntil()));
        }
        if (campaign.maxClients() != null) {
            parts.add("to at most " + Formats.counting(campaign.maxClients(), "client"));
        }
        if (Boolean.TRUE.equals(campaign.oncePerClient())) {
            parts.add("once for each client");
        }
        if (!campaign.excludes().isEmpty()) {
            parts.add("not with " + String.join(", ", campaign.excludes()));
        }
        return String.join(" · ", parts);
    }

    static String onUnknownTypes(Policy policy) {
        return switch (Objects.toString(policy.unknownTypes(), "")) {
            case "REFUSE" -> "refused";
            case "WARN" -> "allowed with a warning";
            default -> "allowed";
        };
    }

    static String combinedLimit(Policy policy) {
        return policy.maxCombinedPercent() == null ? "none" : policy.maxCombinedPercent() + "%";
    }

    static String backdatingLimit(Policy policy) {
        return policy.maxBackdateDays() == null ? "none" : policy.maxBackdateDays() + " days";
    }

    static List<String> changes(Policy before, Policy after) {
        List<String> changes = new ArrayList<>();
        note(changes, "Types that are not listed", onUnknownTypes(before), onUnknownTypes(after));
        note(changes, "Combined limit", combinedLimit(before), combinedLimit(after));
        note(changes, "Backdating limit", backdatingLimit(before), backdatingLimit(after));
        Map<String, Policy.Type> earlier = new LinkedHashMap<>();
        before.types().forEach(type -> earlier.put(type.code(), type));
        List<String> added = new ArrayList<>();
        for (Policy.Type type : after.types()) {
            Policy.Type was = earlier.remove(type.code());
            if (was == null) {
                added.add(type.code());
                continue;
            }
            note(
                    changes,
                    type.code() + ", name",
                    Objects.toString(was.name(), "none"),
                    Objects.toString(type.name(), "none"));
            note(changes, type.code(), was.retired() ? "retired" : "in use", type.retired() ? "retired" : "in use");
            note(changes, type.code() + ", offer", usualOffer(was), usualOffer(type));
            note(changes, type.code() + ", approval above", approvalLimit(was), approvalLimit(type));
            note(changes, type.code() + ", maximum", maximum(was), maximum(type));
            note(changes, type.code() + ", campaign", orNone(salesRules(was)), orNone(salesRules(type)));
        }
        if (!added.isEmpty()) {
            changes.add("Added " + String.join(", ", added));
        }
        if (!earlier.isEmpty()) {
            changes.add("Removed " + String.join(", ", earlier.keySet()));
        }
        return changes;
    }

    private static void note(List<String> changes, String what, String before, String after) {
        if (!before.equals(after)) {
            changes.add(what + ": " + before + " → " + after);
        }
    }

    private static String limit(Policy.@Nullable Limit limit) {
        if (limit == null) {
            return "none";
        }
        List<String> parts = new ArrayList<>();
        if (limit.percent() != null) {
            parts.add(limit.percent() + "%");
        }
        limit.amounts().forEach(amount -> parts.add(amount.label()));
        if (limit.months() != null) {
            parts.add(months(limit.months()));
        }
        return parts.isEmpty() ? "none" : String.join(" · ", parts);
    }

    private static String day(String preposition, @Nullable LocalDate day) {
        return day == null ? "" : preposition + Formats.written(day);
    }

    private static String orNone(String words) {
        return words.isEmpty() ? "none" : words;
    }

    private static String months(int count) {
        return count + (count == 1 ? " month" : " months");
    }
}
