package dev.discountdesk.order.domain;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Those who created, edited, imported or submitted an order, none of whom may approve it. An approver's own submission
 * does not count.
 *
 * @param subjects as in {@link Stamp#subject}
 * @param hasUnknown whether somebody acted whose subject was not recorded: under version 1.0, or while login was off
 * @param hasEdited whether any of them edited it
 */
public record Authors(Set<String> subjects, boolean hasUnknown, boolean hasEdited) {
    /** For an order whose history is missing. */
    public static final Authors UNKNOWN = new Authors(Set.of(), true, false);

    public static Authors of(@Nullable String subject, boolean hasEdited) {
        return subject == null || subject.isEmpty()
                ? new Authors(Set.of(), true, hasEdited)
                : new Authors(Set.of(subject), false, hasEdited);
    }

    public Authors and(Authors others) {
        Set<String> all = new HashSet<>(subjects);
        all.addAll(others.subjects);
        return new Authors(all, hasUnknown || others.hasUnknown, hasEdited || others.hasEdited);
    }

    /** Whether that person is known to be none of the authors. With login off, anybody may approve. */
    public boolean admitApprover(Stamp person) {
        return person.isWithoutLogin() || (!hasUnknown && !mayInclude(person));
    }

    /** With login off, nobody counts as an author. */
    public boolean include(Stamp person) {
        return !person.isWithoutLogin() && mayInclude(person);
    }

    void requireApprover(Stamp person) {
        requireOther(person);
        if (!admitApprover(person)) {
            throw new OrderException(
                    OrderException.Reason.SELF_APPROVAL,
                    "It is not recorded who made this order, so nobody can be shown to be a second person. Create it again.");
        }
    }

    /** The check for a decline. A decline grants nothing, so it is allowed even if an author is unknown. */
    void requireOther(Stamp person) {
        if (include(person)) {
            throw new OrderException(
                    OrderException.Reason.SELF_APPROVAL,
                    "Whoever created, edited, imported or submitted an order can neither approve nor decline it.");
        }
    }

    private boolean mayInclude(Stamp person) {
        return person.subject() == null || subjects.contains(person.subject());
    }
}
