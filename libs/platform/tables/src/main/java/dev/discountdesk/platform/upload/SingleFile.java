package dev.discountdesk.platform.upload;

import dev.discountdesk.platform.async.Bulkhead;
import dev.discountdesk.platform.async.Detached;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.spreadsheets.read.Table;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets uploaded files be worked on one at a time, in arrival order, because one parsed file can take half the heap. */
@Singleton
public class SingleFile {
    private static final int MAX_BYTES_IN_LINE = 2 * Table.MAX_BYTES;
    private static final int MAX_FILES_IN_LINE = 64;
    private static final Duration MAX_WAIT = Duration.ofMinutes(5);

    private final Detached detached;
    private final Semaphore room = new Semaphore(MAX_BYTES_IN_LINE);
    private final Bulkhead turns = new Bulkhead(1);

    SingleFile(Detached detached) {
        this.detached = detached;
    }

    /** A caller who hangs up does not end the turn, since the work and its memory go on. A full line gives a 503. */
    public <T> Uni<T> inTurn(int bytes, Supplier<Uni<T>> work) {
        int share = Math.max(bytes, MAX_BYTES_IN_LINE / MAX_FILES_IN_LINE);
        return detached.run(() -> {
            if (!room.tryAcquire(share)) {
                throw Problem.overloaded().exception();
            }
            return turns.run(MAX_WAIT, work).eventually(() -> room.release(share));
        });
    }
}
