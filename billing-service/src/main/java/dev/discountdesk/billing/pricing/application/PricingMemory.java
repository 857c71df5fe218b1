package dev.discountdesk.billing.pricing.application;

import dev.discountdesk.platform.async.OverloadedException;
import dev.discountdesk.platform.async.Reply;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what all the calls that price or record charges hold in memory. The unit is one part of a line, some 200 bytes.
 * A call waits until there is room for what it will probably need, and is refused only if it then needs more than is free.
 */
@Singleton
public class PricingMemory {
    public static final int LINE = 3;
    public static final int DISCOUNT = 2;
    public static final int MAX_PARTS = 250_000;
    public static final String TOO_MANY_PARTS =
            "The lines of this call would have more than " + MAX_PARTS + " parts. Send fewer charges in one call.";

    static final int DISCOUNT_BEING_READ = 2;
    /** Room for the largest call, or for eight full JSON bodies. */
    static final int UNITS = 600_000;

    private static final int USUAL_PARTS_PER_LINE = 2;
    private static final int MAX_PARTS_RESERVED = 100_000;
    /** For each line, while its discounts are being read and used. That is done for so many lines at a time. */
    private static final int WORKING_ROOM = 8;

    private static final int LINES_WORKED_ON = 5000;
    /** A new call leaves this much to those that need more than is usual, unless it is smaller itself. */
    private static final int HEADROOM = 40_000;

    /** It takes some ninety calls of this size at once to keep the largest file out. */
    private static final int SMALL_CALL = usualNeedOf(100);

    /** How long a large answer may take before its reader has to make way for a call that waits. */
    private static final Duration READING_TIME = Duration.ofSeconds(45);

    /** Longer than a slow reader keeps its share, the time for its last chunk included. */
    private static final Duration MAX_WAIT = Duration.ofSeconds(90);

    private record Waiting(Share share, int units, Reply<Void> turn) {}

    private final Vertx vertx;
    private final Duration readingTime;
    private final List<Waiting> queue = new ArrayList<>();
    private int free = UNITS;

    @Inject
    PricingMemory(Vertx vertx) {
        this(vertx, READING_TIME);
    }

    PricingMemory(Vertx vertx, Duration readingTime) {
        this.vertx = vertx;
        this.readingTime = readingTime;
    }

    /** The action breaks off the answer of a slow reader, which must lead to the share being closed. */
    public Share newShare(Runnable hangUp) {
        return new Share(hangUp);
    }

    private synchronized boolean isAnyoneWaiting() {
        return !queue.isEmpty();
    }

    private static int usualNeedOf(int lines) {
        return lines * LINE
                + Math.min(lines * USUAL_PARTS_PER_LINE, MAX_PARTS_RESERVED)
                + Math.min(lines, LINES_WORKED_ON) * WORKING_ROOM;
    }

    /** Only small calls pass one that waits. Larger ones could take its room for ever. */
    private synchronized void admitWaiting() {
        boolean isAnyoneAhead = false;
        for (Iterator<Waiting> each = queue.iterator(); each.hasNext(); ) {
            Waiting next = each.next();
            if ((!isAnyoneAhead || next.units() <= SMALL_CALL)
                    && free - next.units() >= Math.min(HEADROOM, next.units())
                    && next.share().tryHold(next.units(), next.share().used)) {
                each.remove();
                next.turn().complete(null);
            } else {
                isAnyoneAhead = true;
            }
        }
    }

    private synchronized void turnAway(Share share) {
        queue.stream().filter(waiting -> waiting.share().equals(share)).toList().forEach(waiting -> {
            queue.remove(waiting);
            waiting.turn().fail(new OverloadedException());
        });
    }

    /** What one call holds. Close it when the answer has been sent, or the caller has gone. */
    public final class Share {
        private final Runnable hangUp;
        private @Nullable Long readerTimer;
        private int reserved;
        private int used;
        private boolean isAtWork;
        private boolean isClosed;

        private Share(Runnable hangUp) {
            this.hangUp = hangUp;
        }

        /** Waits for room for that many lines, and then does the work. Until it ends, the share outlives its caller. */
        public <T> Uni<T> workOn(int lines, Supplier<Uni<T>> work) {
            return Uni.createFrom()
                    .<Void>emitter(turn -> {
                        long timer = vertx.setTimer(MAX_WAIT.toMillis(), unused -> turnAway(this));
                        turn.onTermination(() -> vertx.cancelTimer(timer));
                        enter(new Waiting(this, usualNeedOf(lines), new Reply<>(turn)));
                    })
                    .invoke(() -> take(lines * LINE))
                    .chain(work::get)
                    .eventually(this::endWork);
        }

        public void take(int units) {
            synchronized (PricingMemory.this) {
                if ((isClosed && !isAtWork) || !tryHold(reserved, used + units)) {
                    throw new OverloadedException();
                }
            }
        }

        public void giveBack(int units) {
            synchronized (PricingMemory.this) {
                tryHold(reserved, Math.max(0, used - units));
                admitWaiting();
            }
        }

        public void close() {
            synchronized (PricingMemory.this) {
                isClosed = true;
                if (readerTimer != null) {
                    vertx.cancelTimer(readerTimer);
                }
                turnAway(this);
                giveBack(isAtWork ? 0 : used);
            }
        }

        private void enter(Waiting waiting) {
            synchronized (PricingMemory.this) {
                if (isClosed) {
                    waiting.turn().fail(new OverloadedException());
                } else {
                    isAtWork = true;
                    queue.add(waiting);
                    admitWaiting();
                }
            }
        }

        private void endWork() {
            synchronized (PricingMemory.this) {
                isAtWork = false;
                turnAway(this);
                tryHold(0, isClosed ? 0 : used);
                admitWaiting();
                if (used > SMALL_CALL) {
                    readerTimer = vertx.setPeriodic(readingTime.toMillis(), unused -> makeWay());
                }
            }
        }

        private void makeWay() {
            if (isAnyoneWaiting()) {
                hangUp.run();
            }
        }

        /** It holds the larger of the two. */
        private boolean tryHold(int newReserved, int newUsed) {
            int more = Math.max(newReserved, newUsed) - Math.max(reserved, used);
            if (more > free) {
                return false;
            }
            free -= more;
            reserved = newReserved;
            used = newUsed;
            return true;
        }
    }
}
