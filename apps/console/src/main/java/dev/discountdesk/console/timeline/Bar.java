package dev.discountdesk.console.timeline;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.web.Formats;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A labelled bar. Its kind is a class of the stylesheet. The label repeats what the kind's colour says, and the
 * description is the whole of it, for a tooltip and a screen reader.
 */
public record Bar(Window.Span span, String kind, String label, String description) {

    // A year is about 900 pixels wide, so a character takes about this share of the width.
    private static final double PERCENT_A_CHARACTER = 0.85;

    static Optional<Bar> of(Window window, Discount discount) {
        String period = Formats.through(discount.from(), discount.to());
        String kind = discount.terms().unit().isCredit() ? "held once" : "held";
        return window.span(discount.from(), discount.to())
                .map(span -> new Bar(span, kind, discount.valueLabel(), discount.fullValueLabel() + " off, " + period));
    }

    static Optional<Bar> of(Window window, Proposal proposal, List<Discount> ofTrack) {
        LocalDate to = proposal.ends() ? lastDayRemoved(proposal, ofTrack) : proposal.to();
        String label = proposal.refused() ? "Refused: " + proposal.label() : proposal.label();
        String kind = proposal.refused() ? "refused" : proposal.ends() ? "ending" : "proposed";
        return window.span(proposal.from(), to)
                .map(span -> new Bar(span, kind, label, label + ", " + Formats.through(proposal.from(), to)));
    }

    private static @Nullable LocalDate lastDayRemoved(Proposal end, List<Discount> ofTrack) {
        Optional<Discount> ended = ofTrack.stream()
                .filter(discount -> discount.activeOn(end.from()))
                .findFirst();
        return ended.isPresent() ? ended.get().to() : end.from();
    }

    boolean labelFits() {
        return span.width() >= labelWidth();
    }

    double labelWidth() {
        return (label.length() + 1) * PERCENT_A_CHARACTER;
    }

    double right() {
        return span.left() + span.width();
    }
}
