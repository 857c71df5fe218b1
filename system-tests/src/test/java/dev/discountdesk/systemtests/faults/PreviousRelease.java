package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A build of 1.1.0: the built checkout in {@code -Dprevious.release}, or else one made from git's history. */
final class PreviousRelease {
    private static final String BUILD = """
            git -C "$1" archive 232da44bb069a2c02c593fbed0f724ff4626875a | tar -x
            mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --also-make package \\
              --projects client-service,billing-service,discount-order-service,validation-service,console
            """;

    private PreviousRelease() {}

    static Path home() throws IOException, InterruptedException {
        String given = System.getProperty("previous.release");
        if (given != null) {
            return Path.of(given).toAbsolutePath();
        }
        Path home = Files.createDirectories(Checkout.resolve("system-tests/target/previous-release"));
        if (!Files.exists(home.resolve("console/target/quarkus-app"))) {
            Path log = home.resolve("build.log");
            Process build = new ProcessBuilder(
                            "bash",
                            "-eo",
                            "pipefail",
                            "-c",
                            BUILD,
                            "build",
                            Checkout.root().toString())
                    .directory(home.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            assertThat(build.waitFor(15, TimeUnit.MINUTES) && build.exitValue() == 0)
                    .as("1.1.0 was built; see %s", log)
                    .isTrue();
        }
        return home;
    }
}
