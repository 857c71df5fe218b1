package dev.discountdesk.localstack.process;

import java.io.IOException;
import java.time.Instant;
import java.util.List;

/** What the JDK's process API lacks. */
public final class Processes {
    private Processes() {}

    /** A process that has ended but is not reaped yet counts as alive for the JDK; it has no command, though. */
    public static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    /** Sends the signal, and wakes the process in case it is frozen. */
    static void signal(ProcessHandle process, String signal) throws IOException, InterruptedException {
        if (!process.isAlive()) {
            return;
        }
        if (signal.equals("KILL")) {
            process.destroyForcibly();
        } else {
            succeeds(List.of("sh", "-c", "kill -s $0 $1 && kill -s CONT $1", signal, Long.toString(process.pid())));
        }
    }

    /** Waits for the process to end, and kills it if it is still there at the deadline. */
    static void awaitEnd(ProcessHandle process, Instant deadline) throws InterruptedException {
        Instant givingUp = deadline.plusSeconds(5);
        while (isRunning(process) && Instant.now().isBefore(givingUp)) {
            if (Instant.now().isAfter(deadline)) {
                process.destroyForcibly();
            }
            Thread.sleep(25);
        }
    }

    /** Runs a short command in silence. False also if there is no such command. */
    public static boolean succeeds(List<String> command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
