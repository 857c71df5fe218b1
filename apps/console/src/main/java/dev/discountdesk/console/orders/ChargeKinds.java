package dev.discountdesk.console.orders;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One choice of the kinds of charge that a discount comes off. */
public record ChargeKinds(String value, String label, boolean chosen) {
    private static final List<String> CHOICES = List.of(
            "RECURRING",
            "USAGE",
            "ONE_TIME",
            "RECURRING USAGE",
            "RECURRING ONE_TIME",
            "USAGE ONE_TIME",
            "RECURRING USAGE ONE_TIME");

    /** A row's own choice is always among them, so that editing a stored order cannot drop it. */
    @TemplateExtension
    static List<ChargeKinds> kindChoices(ItemRow row) {
        return Stream.concat(CHOICES.stream(), Stream.of(row.appliesTo()))
                .filter(kinds -> !kinds.isEmpty())
                .distinct()
                .map(kinds -> new ChargeKinds(kinds, labelOf(kinds), kinds.equals(row.appliesTo())))
                .toList();
    }

    private static String labelOf(String kinds) {
        String words = kinds.toLowerCase(Locale.ROOT).replace(" ", " and ").replace('_', '-');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + " charges";
    }
}
