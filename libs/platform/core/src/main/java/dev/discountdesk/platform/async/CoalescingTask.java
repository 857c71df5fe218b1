package dev.discountdesk.platform.async;

import io.smallrye.mutiny.Uni;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Background work that runs on demand, never twice at once. All the calls to {@link #wake} during a run are merged into
 * one more run. A failed run is logged and not repeated, so wake the task from a scheduled job too.
 */
public final class CoalescingTask {
    private static final Logger LOG = Logger.getLogger(CoalescingTask.class);

    private final String what;
    private final Supplier<Uni<?>> work;
    private final AtomicInteger requests = new AtomicInteger();
    private final AtomicBoolean isFailing = new AtomicBoolean();

    public CoalescingTask(String what, Supplier<Uni<?>> work) {
        this.what = what;
        this.work = work;
    }

    public void wake() {
        if (requests.getAndIncrement() == 0) {
            run();
        }
    }

    private void run() {
        int served = requests.get();
        Uni.createFrom()
                .deferred(work::get)
                .subscribe()
                .with(
                        done -> {
                            isFailing.set(false);
                            if (requests.addAndGet(-served) > 0) {
                                run();
                            }
                        },
                        failure -> {
                            if (!isFailing.getAndSet(true)) {
                                LOG.warnf("Cannot %s for now: %s", what, failure.toString());
                            }
                            requests.set(0);
                        });
    }
}
