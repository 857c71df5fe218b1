package dev.discountdesk.console.api;

/** Something with terms, which the pages show as a label. */
public interface Valued {

    Terms terms();

    /** Short enough for a bar of the timeline: "per cycle", the usual case, is left out. */
    default String valueLabel() {
        Terms terms = terms();
        if (terms.percent() != null) {
            return terms.percent() + "%";
        }
        return terms.amount() == null
                ? ""
                : terms.amount() + " " + terms.currency() + terms.unit().shortSuffix();
    }

    default String fullValueLabel() {
        return valueLabel() + (terms().unit() == Unit.AMOUNT ? " per cycle" : "") + terms().kindsLabel();
    }
}
