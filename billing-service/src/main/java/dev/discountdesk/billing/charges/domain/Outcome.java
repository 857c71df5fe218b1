package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Refusal;

/** What becomes of one charge of a call. */
public sealed interface Outcome {
    record Priced(int index, Entry entry, Cycle cycle) implements Outcome {}

    /** It was recorded before, as that line. */
    record Repeated(int index, Line line) implements Outcome {}

    record Refused(Refusal refusal) implements Outcome {}
}
