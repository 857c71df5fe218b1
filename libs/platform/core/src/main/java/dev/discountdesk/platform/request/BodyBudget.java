package dev.discountdesk.platform.request;

import dev.discountdesk.platform.login.Caller;
import java.util.HashMap;
import java.util.Map;

/**
 * Shares out the memory for request bodies, so that no caller can take it from the others.
 *
 * <ul>
 *   <li>Large bodies cannot use the room that is kept for small ones, such as ordinary orders.
 *   <li>A caller who is logged in gets half of the budget at most. Without login there is only one caller.
 *   <li>A caller may have only so many bodies that arrive slowly, since each also holds a place among the requests.
 * </ul>
 */
final class BodyBudget {
    static final int SMALL_BODY_BYTES = 16 << 10;
    static final int MAX_SLOW_BODIES_PER_CALLER = 64;

    private static final int KEPT_FOR_SMALL_BODIES = 4 << 20;

    private final int budget;
    private final Map<String, Integer> bytesByCaller = new HashMap<>();
    private final Map<String, Integer> slowBodiesByCaller = new HashMap<>();
    private int used;

    BodyBudget(int budget) {
        this.budget = budget;
    }

    /** The declared length is 0 if the request does not give one. */
    Claim open(Caller caller, long declaredLength) {
        return new Claim(caller, declaredLength);
    }

    /** What one body holds, until it is released. */
    final class Claim {
        private final Caller caller;
        private final long declaredLength;
        private int bytes;
        private boolean isSlow;

        private Claim(Caller caller, long declaredLength) {
            this.caller = caller;
            this.declaredLength = declaredLength;
        }

        boolean tryAdd(int more) {
            int extra = Math.max(declaredLength, bytes + more) <= SMALL_BODY_BYTES ? KEPT_FOR_SMALL_BODIES : 0;
            int share = caller.equals(Caller.ANONYMOUS) ? budget + extra : (budget + extra) / 2;
            synchronized (BodyBudget.this) {
                if (used + more > budget + extra || bytesByCaller.getOrDefault(caller.id(), 0) + more > share) {
                    return false;
                }
                addBytes(more);
                return true;
            }
        }

        boolean tryMarkSlow() {
            synchronized (BodyBudget.this) {
                if (!isSlow && slowBodiesByCaller.getOrDefault(caller.id(), 0) < MAX_SLOW_BODIES_PER_CALLER) {
                    isSlow = true;
                    add(slowBodiesByCaller, 1);
                }
                return isSlow;
            }
        }

        void release() {
            synchronized (BodyBudget.this) {
                addBytes(-bytes);
                if (isSlow) {
                    isSlow = false;
                    add(slowBodiesByCaller, -1);
                }
            }
        }

        private void addBytes(int change) {
            bytes += change;
            used += change;
            add(bytesByCaller, change);
        }

        private void add(Map<String, Integer> counts, int change) {
            if (counts.merge(caller.id(), change, Integer::sum) == 0) {
                counts.remove(caller.id());
            }
        }
    }
}
