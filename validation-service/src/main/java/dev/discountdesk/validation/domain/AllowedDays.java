package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Timeline;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The periods that a rule allows. If it allows one, it also allows any that starts on the same day and is shorter. */
public interface AllowedDays {
    AllowedDays ALL = Optional::of;

    /** Of the allowed periods within these days, the one that starts first, at its longest. */
    Optional<Period> firstIn(Period days);

    /** All but these. */
    static AllowedDays outside(Collection<Period> taken) {
        Timeline<Dated> obstacles = new Timeline<>();
        Period.union(taken).forEach(days -> obstacles.add(() -> days));
        return outside(obstacles);
    }

    static AllowedDays outside(Timeline<? extends Dated> obstacles) {
        return days -> {
            Optional<Period> rest = Optional.of(days);
            while (rest.isPresent()) {
                Period left = rest.get();
                Optional<Period> obstacle = obstacles.firstOverlapping(left).map(Dated::period);
                if (obstacle.isEmpty()) {
                    return rest;
                }
                if (obstacle.get().from().isAfter(left.from())) {
                    return left.before(obstacle.get().from());
                }
                rest = left.after(obstacle.get().lastDay());
            }
            return rest;
        };
    }

    /** What each of them allows. */
    static AllowedDays byAll(List<AllowedDays> rules) {
        return days -> {
            Period candidate = days;
            int agreed = 0;
            while (agreed < rules.size()) {
                // Each is asked about all the days that are left, so that it can move the start past the candidate.
                Optional<Period> allowed = rules.get(agreed).firstIn(new Period(candidate.from(), days.to()));
                if (allowed.isEmpty()) {
                    return allowed;
                }
                if (allowed.get().from().equals(candidate.from())) {
                    candidate = candidate.intersection(allowed.get()).orElseThrow();
                    agreed++;
                } else {
                    candidate = new Period(allowed.get().from(), days.to());
                    agreed = 0;
                }
            }
            return Optional.of(candidate);
        };
    }
}
