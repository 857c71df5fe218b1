package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.Verdict;
import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an order remembers so that it can be reversed, and its links to reversals.
 *
 * @param ended the discounts that it ended, each cut to the days that it lost; null if none is recorded
 * @param reverses the order that this one undoes
 * @param reversedBy the VALIDATED order that has undone this one
 * @param undoesFrom the first day that this one was asked to undo; null if its items came from a file or by hand
 */
@Embeddable
public record UndoTrail(
        StoredList.@Nullable Discounts ended,
        @Nullable UUID reverses,
        @Nullable UUID reversedBy,
        @Nullable LocalDate undoesFrom) {
    static final UndoTrail NONE = new UndoTrail(null, null, null, null);

    static UndoTrail of(OrderContent content) {
        return new UndoTrail(null, Reversals.namedBy(content.reference()), null, null);
    }

    UndoTrail undoingFrom(@Nullable LocalDate firstDay) {
        return new UndoTrail(ended, reverses, reversedBy, firstDay);
    }

    /** A reversal that is edited to be for another client undoes nothing. */
    UndoTrail onChangeOfClient() {
        return new UndoTrail(ended, null, reversedBy, null);
    }

    UndoTrail on(Verdict verdict) {
        List<Discount> endedDays = verdict.endedDays();
        return new UndoTrail(
                endedDays == null ? null : new StoredList.Discounts(endedDays, null), reverses, reversedBy, undoesFrom);
    }

    List<Discount> endedDays() {
        return ended == null ? List.of() : ended.entries();
    }

    boolean isReadable() {
        return ended == null || ended.isReadable();
    }
}
