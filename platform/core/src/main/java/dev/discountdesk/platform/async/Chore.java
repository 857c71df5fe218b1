package dev.discountdesk.platform.async;

import io.smallrye.mutiny.Uni;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Background work that runs when it is woken, never twice at once, and once more if it was woken meanwhile. A failed
 * run is logged and left to the next waking, so wake it from a slow timer too.
 */
public final class Chore {
    private static final Logger LOG = Logger.getLogger(Chore.class);

    private final String what;
    private final Supplier<Uni<?>> work;
    private final AtomicInteger wakings = new AtomicInteger();
    private final AtomicBoolean isFailing = new AtomicBoolean();

    public Chore(String what, Supplier<Uni<?>> work) {
        this.what = what;
        this.work = work;
    }

    public void wake() {
        if (wakings.getAndIncrement() == 0) {
            run();
        }
    }

    private void run() {
        int served = wakings.get();
        Uni.createFrom()
                .deferred(work::get)
                .subscribe()
                .with(
                        done -> {
                            isFailing.set(false);
                            if (wakings.addAndGet(-served) > 0) {
                                run();
                            }
                        },
                        failure -> {
                            if (!isFailing.getAndSet(true)) {
                                LOG.warnf("Cannot %s for now: %s", what, failure.toString());
                            }
                            wakings.set(0);
                        });
    }
}
