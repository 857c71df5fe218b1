package dev.discountdesk.console.timeline;

import dev.discountdesk.console.web.Fields;
import java.util.Comparator;

/** A service and a discount type: one row of the timeline. */
public record Track(String service, String type) implements Comparable<Track> {

    private static final Comparator<Track> ORDER =
            Comparator.comparing(Track::service).thenComparing(Track::type);

    /** Spells typed codes as the API will, so that a proposal for "loyalty" is drawn under LOYALTY. */
    static Track of(String service, String type) {
        return new Track(Fields.code(service), Fields.code(type));
    }

    @Override
    public int compareTo(Track other) {
        return ORDER.compare(this, other);
    }
}
