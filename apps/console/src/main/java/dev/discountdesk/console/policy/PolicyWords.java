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
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The policy in words, and what one version changed. Templates call these as members: {@code {type.maximum}}. */
@TemplateExtension
final class PolicyWords {

    private static final String NONE = "none";
    private static final String IN_USE = "in use";

    private PolicyWords() {}

    static String usualOffer(Policy.Type type) {
        Policy.Offer offer = type.offer();
        return offer == null
                ? NONE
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
        return policy.maxCombinedPercent() == null ? NONE : policy.maxCombinedPercent() + "%";
    }

    static String backdatingLimit(Policy policy) {
        return policy.maxBackdateDays() == null ? NONE : policy.maxBackdateDays() + " days";
    }

    static List<String> changes(Policy before, Policy after) {
        List<String> changes = new ArrayList<>();
        note(changes, "Types that are not listed", onUnknownTypes(before), onUnknownTypes(after));
        note(changes, "Combined limit", combinedLimit(before), combinedLimit(after));
        note(changes, "Backdating limit", backdatingLimit(before), backdatingLimit(after));
        Map<String, Policy.Type> earlier = new LinkedHashMap<>();
        before.types().forEach(type -> earlier.put(type.code(), type));
        for (Policy.Type type : after.types()) {
            Policy.Type was = earlier.remove(type.code());
            if (was == null) {
                changes.add("Added " + type.code() + settingsOf(type));
            } else {
                Map<String, String> old = settings(was);
                settings(type)
                        .forEach((what, now) ->
                                note(changes, type.code() + ", " + what, old.getOrDefault(what, NONE), now));
            }
        }
        if (!earlier.isEmpty()) {
            changes.add("Removed " + String.join(", ", earlier.keySet()));
        }
        return changes;
    }

    private static Map<String, String> settings(Policy.Type type) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("name", Objects.toString(type.name(), NONE));
        settings.put("state", type.inUse() ? IN_USE : "retired");
        settings.put("offer", usualOffer(type));
        settings.put("approval above", approvalLimit(type));
        settings.put("maximum", maximum(type));
        settings.put("campaign", orNone(salesRules(type)));
        return settings;
    }

    private static String settingsOf(Policy.Type type) {
        String given = settings(type).entrySet().stream()
                .filter(setting -> !Set.of(NONE, IN_USE).contains(setting.getValue()))
                .map(setting -> setting.getKey() + ": " + setting.getValue())
                .collect(Collectors.joining("; "));
        return given.isEmpty() ? "" : " (" + given + ")";
    }

    private static void note(List<String> changes, String what, String before, String after) {
        if (!before.equals(after)) {
            changes.add(what + ": " + before + " → " + after);
        }
    }

    private static String limit(Policy.@Nullable Limit limit) {
        if (limit == null) {
            return NONE;
        }
        List<String> parts = new ArrayList<>();
        if (limit.percent() != null) {
            parts.add(limit.percent() + "%");
        }
        List<Policy.Amount> amounts = limit.amounts();
        if (amounts != null) {
            amounts.forEach(amount -> parts.add(amount.label()));
            if (amounts.isEmpty()) {
                parts.add(limit.percent() == null ? "zero (any value exceeds it)" : "no amounts");
            }
        }
        if (limit.months() != null) {
            parts.add(months(limit.months()));
        }
        return parts.isEmpty() ? NONE : String.join(" · ", parts);
    }

    private static String day(String preposition, @Nullable LocalDate day) {
        return day == null ? "" : preposition + Formats.written(day);
    }

    private static String orNone(String words) {
        return words.isEmpty() ? NONE : words;
    }

    private static String months(int count) {
        return count + (count == 1 ? " month" : " months");
    }
}
