package dev.discountdesk.console.orders;

import static dev.discountdesk.console.web.Fields.absentIfBlank;
import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Change;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.timeline.Proposal;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Formats;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Where a MOVE puts the days, as it was typed. What is empty stays as it is. */
public record Destination(String service, String resumeOn) {

    static final Destination NONE = new Destination("", "");

    static Destination of(Change item) {
        return new Destination(blankIfAbsent(item.toService()), blankIfAbsent(item.resumeOn()));
    }

    static Destination read(Fields row) {
        return new Destination(row.text("toService"), row.text("resumeOn"));
    }

    Optional<String> fault() {
        return resumeOn.isEmpty() || Fields.day(resumeOn).isPresent()
                ? Optional.empty()
                : Optional.of("The day to resume on is not a day in the calendar.");
    }

    String inWords() {
        return Formats.movedTo(
                absentIfBlank(Fields.code(service)), Fields.day(resumeOn).orElse(null));
    }

    /** The timeline's bar for the new days, given the bar of those that the discount loses. */
    Proposal arrivalOf(Proposal lost, Discount moved) {
        LocalDate first = Fields.day(resumeOn).orElse(lost.from());
        LocalDate last = moved.to() == null ? null : first.plusDays(ChronoUnit.DAYS.between(lost.from(), moved.to()));
        String target = service.isEmpty() ? lost.service() : service;
        return new Proposal(
                lost.item(),
                target,
                lost.type(),
                false,
                "Move " + moved.valueLabel() + " here",
                first,
                last,
                lost.refused());
    }
}
