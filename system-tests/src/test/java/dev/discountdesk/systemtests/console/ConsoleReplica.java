package dev.discountdesk.systemtests.console;

import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** One more copy of the packaged console, beside the one in the stack. */
final class ConsoleReplica implements AutoCloseable {

    private final URI url = URI.create("http://127.0.0.1:" + StackOptions.freePort());
    private final Process process;

    ConsoleReplica(String name, Map<String, String> environment) {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        Checkout.resolve("apps/console/target/quarkus-app/quarkus-run.jar")
                                .toString())
                .redirectErrorStream(true)
                .redirectOutput(Checkout.resolve("system-tests/target/console-" + name + ".log")
                        .toFile());
        command.environment()
                .putAll(Map.of("QUARKUS_PROFILE", "local", "QUARKUS_HTTP_PORT", String.valueOf(url.getPort())));
        command.environment().putAll(environment);
        process = Unchecked.get(command::start);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        await("the console " + name)
                .atMost(Duration.ofMinutes(2))
                .failFast(() -> !process.isAlive())
                .ignoreException(UncheckedIOException.class)
                .until(() -> new Api(url).get("/q/health/ready").status() == 200);
    }

    URI url() {
        return url;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
