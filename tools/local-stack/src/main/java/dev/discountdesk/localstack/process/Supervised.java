package dev.discountdesk.localstack.process;

import dev.discountdesk.localstack.DataFolder;
import dev.discountdesk.localstack.Progress;
import dev.discountdesk.localstack.StartFailure;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps one program running, on a thread of its own: starts it, watches it, and starts it again when it has ended. */
public final class Supervised {
    private static final Duration STARTING_PROBE_INTERVAL = Duration.ofMillis(250);
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final long LONGEST_PAUSE_MILLIS = 3000;
    private static final int FIRST_START_ATTEMPTS = 3;

    public enum State {
        STARTING,
        READY,
        UNREADY,
        DOWN
    }

    /** While the state is DOWN, the pid is that of the last process. */
    public record Status(long pid, State state) {}

    private final Program program;
    private final Duration probeInterval;
    private final DataFolder folder;
    private final ProcessRegister register;
    private final Runnable onChange;
    private final CompletableFuture<Status> firstReady = new CompletableFuture<>();
    private volatile Status status = new Status(0, State.DOWN);
    private volatile boolean retired;
    private volatile @Nullable Process process;
    private int failedStarts;

    Supervised(
            Program program, Duration probeInterval, DataFolder folder, ProcessRegister register, Runnable onChange) {
        this.program = program;
        this.probeInterval = probeInterval;
        this.folder = folder;
        this.register = register;
        this.onChange = onChange;
    }

    public Program program() {
        return program;
    }

    public Status status() {
        return status;
    }

    public boolean isReady() {
        return status.state() == State.READY;
    }

    /** Fails with a {@link StartFailure} if the program keeps ending before it was ever ready. */
    CompletableFuture<Status> firstReady() {
        return firstReady;
    }

    void start() {
        Thread thread = new Thread(this::keepRunning, program.label());
        thread.setDaemon(true);
        thread.start();
    }

    /** No process is started after this. The one that runs is left running. */
    synchronized void retire() {
        retired = true;
    }

    Optional<ProcessHandle> handle() {
        return Optional.ofNullable(process).map(Process::toHandle);
    }

    private void keepRunning() {
        try {
            while (!retired) {
                if (!folder.isHeld(program.name())) {
                    runOnce();
                }
                Thread.sleep(Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << Math.min(failedStarts, 5)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void runOnce() throws InterruptedException {
        failedStarts++;
        String ending;
        try {
            Optional<Process> started = spawn(program.prepare());
            if (started.isEmpty()) {
                return;
            }
            ending = "ended with status " + watch(started.get());
        } catch (IOException | RuntimeException e) {
            ending = "could not be started: " + (e instanceof StartFailure ? e.getMessage() : e);
        }
        moveTo(status.pid(), State.DOWN);
        if (!retired) {
            report(ending);
        }
    }

    private synchronized Optional<Process> spawn(ProcessBuilder builder) throws IOException {
        if (retired) {
            return Optional.empty();
        }
        folder.rotateLog(program.label());
        Process started = builder.directory(folder.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.log(program.label()).toFile()))
                .start();
        process = started;
        return Optional.of(started);
    }

    private int watch(Process running) throws IOException, InterruptedException {
        try {
            register.add(program, running.toHandle());
            moveTo(running.pid(), State.STARTING);
            while (!running.waitFor(
                    (isReady() ? probeInterval : STARTING_PROBE_INTERVAL).toMillis(), TimeUnit.MILLISECONDS)) {
                observe(running, program.probe(running.pid()));
            }
            return running.exitValue();
        } finally {
            // A process that nobody watches must not keep its port.
            running.destroyForcibly();
        }
    }

    private void observe(Process running, Program.Health health) {
        if (health == Program.Health.BROKEN) {
            Progress.say(program.label() + " keeps failing its liveness check.");
            running.destroyForcibly();
        } else if (health == Program.Health.READY) {
            if (status.state() == State.STARTING) {
                Progress.say(program.label() + " is ready at " + program.url());
            }
            failedStarts = 0;
            moveTo(running.pid(), State.READY);
            firstReady.complete(status);
        } else if (isReady()) {
            moveTo(running.pid(), State.UNREADY);
        }
    }

    private void report(String ending) {
        String message = program.label() + " " + ending + " (log: " + folder.log(program.label()) + ").";
        if (!firstReady.isDone() && failedStarts >= FIRST_START_ATTEMPTS) {
            firstReady.completeExceptionally(new StartFailure(message + LogTail.of(folder.log(program.label()))));
        } else {
            Progress.say(message + (folder.isHeld(program.name()) ? " It is on hold." : " Starting it again."));
        }
    }

    private void moveTo(long pid, State state) {
        Status next = new Status(pid, state);
        if (!next.equals(status)) {
            status = next;
            onChange.run();
        }
    }
}
