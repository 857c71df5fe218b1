package dev.discountdesk.console.timeline;

import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.web.Formats;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that the timeline's SVG draws, placed and labelled. */
public record Timeline(
        Window window, List<Month> months, List<Band> bands, List<Lane> lanes, Window.@Nullable Span today) {

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.US);

    // In pixels. The stylesheet gives the labels beside the SVG the same heights.
    private static final int AXIS_HEIGHT = 48;
    private static final int LANE_HEIGHT = 44;
    private static final int FOOT_HEIGHT = 24;

    /** A column. The first one, and every January, also name the year. */
    public record Month(Window.Span span, String name, String year) {}

    public record Band(Window.Span span, String description) {

        public boolean labelFits() {
            return span.width() > 5;
        }
    }

    /** A track's discounts, or beneath them one proposed change to it. */
    public record Lane(Track track, @Nullable Integer item, List<Bar> bars) {

        /** A label that is too long for its bar stands beside it, or in a crowd above and below in turn. */
        public Placement labelOf(int index) {
            Bar bar = bars.get(index);
            if (bar.labelFits()) {
                return Placement.INSIDE;
            }
            double next = index + 1 < bars.size() ? bars.get(index + 1).span().left() : 100;
            if (next - bar.right() >= bar.labelWidth()) {
                return Placement.AFTER;
            }
            if (bar.span().left() - takenBefore(index) >= bar.labelWidth()) {
                return Placement.BEFORE;
            }
            return index % 2 == 0 ? Placement.ABOVE : Placement.BELOW;
        }

        private double takenBefore(int index) {
            if (index == 0) {
                return 0;
            }
            Bar earlier = bars.get(index - 1);
            return earlier.right() + (earlier.labelFits() ? 0 : earlier.labelWidth());
        }
    }

    public enum Placement {
        INSIDE,
        AFTER,
        BEFORE,
        ABOVE,
        BELOW
    }

    public static Timeline of(
            Window window,
            LocalDate today,
            List<Discount> discounts,
            List<BillCycle> cycles,
            List<Proposal> proposals) {
        return new Timeline(
                window,
                months(window),
                bands(window, cycles),
                lanes(window, discounts, proposals),
                window.span(today, today).orElse(null));
    }

    public int top(int lane) {
        return AXIS_HEIGHT + lane * LANE_HEIGHT;
    }

    public int height() {
        return top(Math.max(lanes.size(), 1)) + FOOT_HEIGHT;
    }

    private static List<Month> months(Window window) {
        List<Month> months = new ArrayList<>();
        for (YearMonth month = window.first(); !month.isAfter(window.last()); month = month.plusMonths(1)) {
            String year = months.isEmpty() || month.getMonthValue() == 1 ? String.valueOf(month.getYear()) : "";
            months.add(new Month(
                    window.span(month.atDay(1), month.atEndOfMonth()).orElseThrow(), MONTH.format(month), year));
        }
        return months;
    }

    private static List<Band> bands(Window window, List<BillCycle> cycles) {
        return cycles.stream()
                .filter(cycle -> !cycle.voided())
                .flatMap(cycle -> window
                        .span(cycle.from(), cycle.to())
                        .map(span -> new Band(span, "Bill cycle " + Formats.through(cycle.from(), cycle.to())))
                        .stream())
                .toList();
    }

    private static List<Lane> lanes(Window window, List<Discount> discounts, List<Proposal> proposals) {
        Map<Track, List<Discount>> held = discounts.stream()
                .collect(Collectors.groupingBy(discount -> Track.of(discount.service(), discount.type())));
        List<Lane> lanes = new ArrayList<>();
        held.forEach((track, ofTrack) -> lanes.add(new Lane(
                track,
                null,
                ofTrack.stream()
                        .sorted(Comparator.comparing(Discount::from))
                        .flatMap(discount -> Bar.of(window, discount).stream())
                        .toList())));
        for (Proposal proposal : proposals) {
            Track track = Track.of(proposal.service(), proposal.type());
            Optional<Bar> bar = Bar.of(window, proposal, held.getOrDefault(track, List.of()));
            lanes.add(new Lane(track, proposal.item(), bar.stream().toList()));
        }
        // The sort is stable, so a track's proposals stay beneath its discounts, in the order of the form.
        lanes.sort(Comparator.comparing(Lane::track));
        return lanes;
    }
}
