package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Refusal;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a batch of charges comes to.
 *
 * @param outcomes in the order of the charges
 * @param voidLines those that hold an id of the batch, and give it up if a new line takes it
 */
public record Decision(List<Outcome> outcomes, Set<LineKey> voidLines, Balances balances, Stamp stamp) {
    public List<Entry> entries() {
        return priced().map(Outcome.Priced::entry).toList();
    }

    public Stream<Outcome.Priced> priced() {
        return outcomes.stream().filter(Outcome.Priced.class::isInstance).map(Outcome.Priced.class::cast);
    }

    public List<Refusal> refusals() {
        return outcomes.stream()
                .filter(Outcome.Refused.class::isInstance)
                .map(refused -> ((Outcome.Refused) refused).refusal())
                .toList();
    }

    /** Of the new lines and the repeated ones. */
    public int partCount() {
        int parts = 0;
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Priced priced) {
                parts += priced.entry().line().parts().size();
            } else if (outcome instanceof Outcome.Repeated repeated) {
                parts += repeated.line().parts().size();
            }
        }
        return parts;
    }

    public Set<UUID> cycleIds() {
        return priced().map(line -> line.cycle().recordedId()).collect(Collectors.toSet());
    }

    public List<LineKey> releasedIds() {
        return priced().map(line -> line.entry().line().key())
                .filter(voidLines::contains)
                .toList();
    }
}
