package dev.discountdesk.localstack.process;

import dev.discountdesk.localstack.DataFolder;
import dev.discountdesk.localstack.Progress;
import dev.discountdesk.localstack.StartFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;

/** All the processes of one stack. */
public final class Supervisor {
    private static final Duration START_TIMEOUT = Duration.ofMinutes(5);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(10);

    private final DataFolder folder;
    private final ProcessRegister register;
    private final Runnable onChange;
    private final List<Supervised> all = new ArrayList<>();

    /** @param onChange called whenever a pid or a state has changed */
    public Supervisor(DataFolder folder, Runnable onChange) {
        this.folder = folder;
        this.register = new ProcessRegister(folder);
        this.onChange = onChange;
    }

    public void endOrphans() throws IOException, InterruptedException {
        int ended = register.endOrphans();
        if (ended > 0) {
            Progress.say("Ended " + ended + " processes that an earlier, killed start had left running.");
        }
    }

    public Supervised add(Program program, Duration probeInterval) {
        Supervised process = new Supervised(program, probeInterval, folder, register, onChange);
        all.add(process);
        return process;
    }

    public List<Supervised> all() {
        return List.copyOf(all);
    }

    public void start(List<Supervised> processes) {
        processes.forEach(Supervised::start);
    }

    /** Returns when each has been ready once, and fails as soon as any one has given up. */
    public void awaitReady(List<Supervised> processes) throws InterruptedException {
        Instant deadline = Instant.now().plus(START_TIMEOUT);
        List<Supervised> waiting = new ArrayList<>(processes);
        while (!waiting.isEmpty()) {
            if (Instant.now().isAfter(deadline)) {
                Path log = folder.log(waiting.get(0).program().label());
                throw new StartFailure("%s is not ready after %d minutes (log: %s).%s"
                        .formatted(waiting.get(0).program().label(), START_TIMEOUT.toMinutes(), log, LogTail.of(log)));
            }
            Thread.sleep(50);
            waiting.removeIf(Supervisor::hasBeenReady);
        }
    }

    /** Stops those of one turn together, and waits for them before the next turn. */
    public void stopInTurns(List<List<Supervised>> turns) throws IOException, InterruptedException {
        all.forEach(Supervised::retire);
        for (List<Supervised> turn : turns) {
            List<ProcessHandle> stopping = new ArrayList<>();
            for (Supervised process : turn) {
                Optional<ProcessHandle> handle = process.handle();
                if (handle.isPresent()) {
                    Processes.signal(handle.get(), process.program().stopSignal());
                    stopping.add(handle.get());
                }
            }
            Instant deadline = Instant.now().plus(STOP_TIMEOUT);
            for (ProcessHandle handle : stopping) {
                Processes.awaitEnd(handle, deadline);
            }
        }
        register.clear();
    }

    private static boolean hasBeenReady(Supervised process) {
        try {
            return process.firstReady().getNow(null) != null;
        } catch (CompletionException e) {
            throw e.getCause() instanceof StartFailure failure ? failure : e;
        }
    }
}
