package dev.discountdesk.systemtests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The {@code start} command of one stack, which can be run again with the same flags. */
public final class Launcher {
    private final ProcessBuilder command;
    private final Path output;
    private volatile Process process;

    Launcher(ProcessBuilder command, Path output) {
        this.command =
                command.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()));
        this.output = output;
        this.process = Unchecked.get(command::start);
    }

    void runAgain() {
        assertThat(isRunning()).as("the earlier launcher runs").isFalse();
        process = Unchecked.get(command::start);
    }

    public long pid() {
        return process.pid();
    }

    public boolean isRunning() {
        return process.isAlive();
    }

    /** All that it has printed, in every run. */
    public String output() {
        return new String(Unchecked.get(() -> Files.readAllBytes(output)), UTF_8);
    }

    /** Sends SIGTERM and returns the exit status. */
    public int terminate() {
        process.destroy();
        return awaitExit();
    }

    /** Sends SIGKILL to the launcher alone. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    public int awaitExit() {
        assertThat(Unchecked.get(() -> process.waitFor(2, TimeUnit.MINUTES)))
                .as("the launcher has ended")
                .isTrue();
        return process.exitValue();
    }
}
