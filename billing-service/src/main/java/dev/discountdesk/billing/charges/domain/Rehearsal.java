package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.contracts.value.GroupDays;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a preview of a call shows of its chances: the charges that are refused, and the cycles that it still needs. */
public final class Rehearsal {
    private final List<Refusal> refusals = new ArrayList<>();
    private final Map<Cycle, List<Integer>> chargesByUnlockedCycle = new HashMap<>();
    private final boolean skipsRefused;

    public Rehearsal(boolean skipsRefused) {
        this.skipsRefused = skipsRefused;
    }

    /** Refusals that are skipped stop nothing, and recording finds them again, so they are not kept. */
    public void add(Decision decision) {
        if (!skipsRefused) {
            refusals.addAll(decision.refusals());
        }
        decision.priced()
                .filter(line -> !line.cycle().isLocked())
                .forEach(line -> chargesByUnlockedCycle
                        .computeIfAbsent(line.cycle(), cycle -> new ArrayList<>())
                        .add(line.index()));
    }

    public Set<Cycle> unlockedCycles() {
        return chargesByUnlockedCycle.keySet();
    }

    public Set<GroupDays> unlockedDays() {
        return unlockedCycles().stream().map(Cycle::days).collect(Collectors.toSet());
    }

    /** With those of the charges whose cycles are not among the ones that get locked. */
    public List<Refusal> refusalsGiven(List<Cycle> due) {
        Set<Cycle> locked = Set.copyOf(due);
        List<Refusal> all = new ArrayList<>(refusals);
        chargesByUnlockedCycle.forEach((cycle, charges) -> {
            if (!locked.contains(cycle)) {
                charges.forEach(index -> all.add(CycleRules.notRecorded(index, cycle)));
            }
        });
        return all;
    }
}
