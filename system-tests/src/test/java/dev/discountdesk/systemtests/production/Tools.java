package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Checkout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that a JDK and Maven do not bring. Without one its tests are skipped, except where CI=true. */
final class Tools {
    private Tools() {}

    static void require(String tool) {
        boolean isInstalled = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
        if (!isInstalled) {
            assertThat(System.getenv("CI")).as("CI needs %s on the PATH", tool).isNotEqualTo("true");
            System.err.println("Skipping a test: " + tool + " is not on the PATH.");
            Assumptions.abort(tool + " is not on the PATH");
        }
    }

    /** Runs it in the checkout's root, and returns what it printed. */
    static String run(String tool, String... arguments) {
        require(tool);
        ProcessBuilder command =
                new ProcessBuilder(tool).directory(Checkout.root().toFile());
        command.command().addAll(List.of(arguments));
        return new Child(tool, command).awaitSuccess();
    }
}
