package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a call has come to so far. Its batches may come in any order. */
public final class Recording {
    private final @Nullable Line[] lines;
    private final List<Refusal> refusals = new ArrayList<>();
    private int recorded;
    private int repeated;

    public Recording(int charges) {
        lines = new Line[charges];
    }

    public void add(Decision decision) {
        for (Outcome outcome : decision.outcomes()) {
            if (outcome instanceof Outcome.Priced priced) {
                lines[priced.index()] = priced.entry().line();
                recorded++;
            } else if (outcome instanceof Outcome.Repeated again) {
                lines[again.index()] = again.line();
                repeated++;
            } else if (outcome instanceof Outcome.Refused refused) {
                refusals.add(refused.refusal());
            }
        }
    }

    /** In the order of the charges, without the refused ones. */
    public List<Line> lines() {
        return Arrays.stream(lines).filter(Objects::nonNull).toList();
    }

    /** In the order of the charges. */
    public List<Refusal> refusals() {
        return refusals.stream().sorted(Comparator.comparingInt(Refusal::index)).toList();
    }

    public int recorded() {
        return recorded;
    }

    public int repeated() {
        return repeated;
    }
}
