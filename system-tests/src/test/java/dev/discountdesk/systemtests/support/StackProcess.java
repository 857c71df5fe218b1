package dev.discountdesk.systemtests.support;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Unchecked;
import java.net.URI;
import java.time.Duration;

/** One entry of {@code stack.json}, as it stood when it was read. */
public record StackProcess(String name, int replica, long pid, String url, String state) {

    static StackProcess of(JsonNode entry) {
        return new StackProcess(
                entry.get("name").asText(),
                entry.get("replica").asInt(),
                entry.get("pid").asLong(),
                entry.get("url").asText(),
                entry.get("state").asText());
    }

    /** Calls this process itself, past the front door. */
    public Api api() {
        return new Api(URI.create(url));
    }

    /** The sum of the Prometheus samples whose line starts with this name, or with this name and first labels. */
    public double metric(String series) {
        return api().get("/q/metrics")
                .expect(200)
                .text()
                .lines()
                .filter(line -> series.contains("{")
                        ? line.startsWith(series)
                        : line.startsWith(series + " ") || line.startsWith(series + "{"))
                .map(line -> line.split(" # ", 2)[0])
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    public boolean isReady() {
        return state.equals("ready") && isRunning();
    }

    /** False for a process that has ended and that nobody has reaped: it has no command any more. */
    public boolean isRunning() {
        return ProcessHandle.of(pid).flatMap(handle -> handle.info().command()).isPresent();
    }

    public void kill() {
        signal("KILL");
        awaitExit();
    }

    public void terminate() {
        signal("TERM");
    }

    public void freeze() {
        signal("STOP");
    }

    public void thaw() {
        signal("CONT");
    }

    public void awaitExit() {
        await("the end of " + this)
                .atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .until(() -> !isRunning());
    }

    public void signal(String signal) {
        Unchecked.run(() -> new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + pid)
                .start()
                .waitFor());
    }
}
