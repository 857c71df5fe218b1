package dev.discountdesk.platform.upload;

import dev.discountdesk.platform.async.Detached;
import dev.discountdesk.platform.async.Reply;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.spreadsheets.read.Table;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Lets files through one at a time, first come first served: what is made of one can take half the heap. */
@Singleton
class SingleFile {
    private static final int MAX_BYTES_IN_LINE = 2 * Table.MAX_BYTES;
    private static final int MAX_FILES_IN_LINE = 64;

    private final Detached detached;
    private final Semaphore room = new Semaphore(MAX_BYTES_IN_LINE);
    private final AtomicReference<CompletableFuture<Boolean>> lastInLine =
            new AtomicReference<>(CompletableFuture.completedFuture(true));

    SingleFile(Detached detached) {
        this.detached = detached;
    }

    /** A caller who hangs up does not end the turn, since the work and its memory go on. A full line gives a 503. */
    <T> Uni<T> inTurn(int bytes, Supplier<Uni<T>> work) {
        int share = Math.max(bytes, MAX_BYTES_IN_LINE / MAX_FILES_IN_LINE);
        return detached.run(() -> {
            if (!room.tryAcquire(share)) {
                throw Problem.overloaded().exception();
            }
            CompletableFuture<Boolean> done = new CompletableFuture<>();
            return after(lastInLine.getAndSet(done)).chain(work::get).eventually(() -> {
                room.release(share);
                done.complete(true);
            });
        });
    }

    private static Uni<Boolean> after(CompletableFuture<Boolean> turnBefore) {
        return Uni.createFrom().emitter(emitter -> {
            Reply<Boolean> reply = new Reply<>(emitter);
            Uni.createFrom().completionStage(turnBefore).subscribe().with(reply::complete);
        });
    }
}
