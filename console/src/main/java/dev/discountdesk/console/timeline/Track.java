package dev.discountdesk.console.timeline;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;

/** A service and a discount type: one row of the timeline. */
public record Track(String service, String type) implements Comparable<Track> {

    private static final Comparator<Track> ORDER =
            Comparator.comparing(Track::service).thenComparing(Track::type);

    /** Spells typed codes as the API will, so that a proposal for "loyalty" is drawn under LOYALTY. */
    static Track of(String service, String type) {
        return new Track(spelled(service), spelled(type));
    }

    private static String spelled(String code) {
        return Normalizer.normalize(code.strip().toUpperCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    @Override
    public int compareTo(Track other) {
        return ORDER.compare(this, other);
    }
}
