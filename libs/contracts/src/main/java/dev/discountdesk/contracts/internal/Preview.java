package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.Formatted;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The violations that each of the orders would get, in the order asked.
 *
 * @param combined a list for each order; absent unless it was asked for and could be worked out
 * @param places how many the campaigns would have given out after these orders; absent if no campaign is concerned
 */
public record Preview(
        List<List<Violation>> violations,
        @Nullable List<List<Combined>> combined,
        @Nullable List<Snapshot.PlacesTaken> places) {
    public Preview(List<List<Violation>> violations) {
        this(violations, null, null);
    }

    /** The most that an item's percentage and those of other types on its service take off together on one day. */
    public record Combined(String pointer, String percent) {}

    /**
     * Orders to judge one after another: a client's later ones see the effect of its earlier ones.
     *
     * @param places from the answer to the preview that this one carries on. They replace the stored counts.
     */
    public record Request(
            List<Submission> orders,
            @Nullable Boolean withCombined,
            @Nullable List<Snapshot.PlacesTaken> places) implements Formatted {
        public Request(List<Submission> orders, @Nullable Boolean withCombined) {
            this(orders, withCombined, null);
        }

        public Request(List<Submission> orders) {
            this(orders, null);
        }

        @Override
        public int format() {
            return orders.stream()
                    .mapToInt(Submission::format)
                    .reduce(places == null ? Formats.FIRST : Formats.THIRD, Math::max);
        }
    }
}
