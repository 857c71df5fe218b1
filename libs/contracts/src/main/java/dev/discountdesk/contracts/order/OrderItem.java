package dev.discountdesk.contracts.order;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One change that an order asks for. */
public sealed interface OrderItem {
    int MAX_PER_ORDER = 500;

    enum Action {
        ADD,
        END,
        MOVE
    }

    Track track();

    Action action();

    /** The lowest of the {@link Formats} whose readers understand this item. */
    int format();

    /** The days on which an existing discount would matter to this item. */
    Period reach();

    /** The days that this item could change. An END may remove any day from its first on. */
    default Period daysAtStake() {
        return new Period(reach().from(), null);
    }

    /** Grants a new discount. */
    record Add(Track track, Terms terms, Period period) implements OrderItem {
        public Add {
            if (terms.value().isOneOff() && !period.from().equals(period.to())) {
                throw new IllegalArgumentException("A one-off credit has one day, not " + period);
            }
        }

        /**
         * Has the default for all terms but the value.
         *
         * @deprecated Give {@link Terms}. A copy that is made from the value alone loses the others.
         */
        @Deprecated
        @SuppressWarnings("InlineMeSuggester") // The contracts depend on no library.
        public Add(Track track, DiscountValue value, Period period) {
            this(track, new Terms(value), period);
        }

        public DiscountValue value() {
            return terms.value();
        }

        @Override
        public Period reach() {
            return period;
        }

        /** A credit that lasts until it is used may pay any later bill. */
        @Override
        public Period daysAtStake() {
            return value().lastsUntilUsed() ? new Period(period.from(), null) : period;
        }

        @Override
        public Action action() {
            return Action.ADD;
        }

        @Override
        public int format() {
            return track.service().isEvery() ? Formats.THIRD : terms.format();
        }
    }

    /**
     * Finds the discount that is active on {@code from}, and removes its days from then on.
     *
     * @param discountId if given, the item finds no other discount than this one
     * @param discountTo if given, the {@link Period#lastDay() last day} that the caller saw the discount have. A discount
     *     changes only by losing its last days, so this tells whether it has changed.
     */
    record End(
            Track track,
            LocalDate from,
            @Nullable UUID discountId,
            @Nullable LocalDate discountTo) implements OrderItem {
        public End {
            Days.checked(from);
        }

        public End(Track track, LocalDate from, @Nullable UUID discountId) {
            this(track, from, discountId, null);
        }

        public End(Track track, LocalDate from) {
            this(track, from, null);
        }

        /** Whether it may end the discount with that id. */
        public boolean accepts(UUID id) {
            return discountId == null || discountId.equals(id);
        }

        @Override
        public Period reach() {
            return Period.of(from);
        }

        @Override
        public Action action() {
            return Action.END;
        }

        @Override
        public int format() {
            if (track.service().isEvery() || discountTo != null) {
                return Formats.THIRD;
            }
            return discountId == null ? Formats.FIRST : Formats.SECOND;
        }
    }

    /**
     * For a change of plan or a pause. Ends a discount as an {@link End} does, and adds as many days again, on the same
     * terms.
     *
     * @param toService where the days go; the same service if absent. Only days that were granted on every service
     *     may go back to it.
     * @param resumeOn the first of the new days; {@code from} if absent. Undoing a pause takes an earlier one.
     */
    record Move(
            Track track,
            LocalDate from,
            @Nullable UUID discountId,
            @Nullable ServiceCode toService,
            @Nullable LocalDate resumeOn,
            @Nullable LocalDate discountTo)
            implements OrderItem {
        public Move {
            Days.checked(from);
            if (resumeOn != null) {
                Days.checked(resumeOn);
            } else if (toService == null) {
                throw new IllegalArgumentException("A move needs a service to go to, or a day to resume on.");
            }
        }

        public Move(
                Track track,
                LocalDate from,
                @Nullable UUID discountId,
                @Nullable ServiceCode toService,
                @Nullable LocalDate resumeOn) {
            this(track, from, discountId, toService, resumeOn, null);
        }

        public End asEnd() {
            return new End(track, from, discountId, discountTo);
        }

        public Track toTrack() {
            return toService == null ? track : new Track(toService, track.type());
        }

        public LocalDate firstNewDay() {
            return resumeOn == null ? from : resumeOn;
        }

        /** What it adds for the discount that it found. Days past the end of the calendar are lost. */
        public Add asAdd(Discount found) {
            LocalDate last = found.period().to();
            if (last != null) {
                last = firstNewDay().plusDays(ChronoUnit.DAYS.between(from, last));
                last = last.isAfter(Days.LAST) ? Days.LAST : last;
            }
            return new Add(toTrack(), found.terms(), new Period(firstNewDay(), last));
        }

        /** Where it finds its discount. Where the new days end depends on what it finds. */
        @Override
        public Period reach() {
            return Period.of(from);
        }

        @Override
        public Period daysAtStake() {
            return new Period(firstNewDay().isBefore(from) ? firstNewDay() : from, null);
        }

        @Override
        public Action action() {
            return Action.MOVE;
        }

        @Override
        public int format() {
            return Formats.THIRD;
        }
    }
}
