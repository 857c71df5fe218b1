package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** As an integrator would: generates a client from the served document, compiles all of it, and bills a month. */
@Tag("full")
class GeneratedClientIT {
    /** It holds the libraries that the client needs, too. */
    private static final Path GENERATOR = Checkout.resolve("system-tests/target/openapi-generator-cli.jar");

    private static final Path PROGRAM = Checkout.resolve("system-tests/src/test/resources/BillAMonth.java");

    private final Stack stack = Stack.shared();

    @TempDir
    private Path folder;

    @Test
    void billsAMonth() throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("openapi.json"),
                stack.api().get("/api/v1/openapi.json").expect(200).text());
        run(
                "java",
                "-jar",
                GENERATOR.toString(),
                "generate",
                "-i",
                "openapi.json",
                "-g",
                "java",
                "--library",
                "native",
                "--additional-properties",
                "openApiNullable=false,useJakartaEe=true,useSingleRequestParameter=true");
        String libraries = System.getProperty("java.class.path") + File.pathSeparator + GENERATOR;
        try (Stream<Path> files = Files.walk(folder.resolve("src/main/java"))) {
            Files.write(
                    folder.resolve("sources"),
                    files.filter(Files::isRegularFile)
                            .map(file -> folder.relativize(file).toString())
                            .toList());
        }
        run("javac", "-proc:none", "-cp", libraries, "-d", "classes", "@sources", PROGRAM.toString());

        String printed = run(
                "java",
                "-cp",
                "classes" + File.pathSeparator + libraries,
                "BillAMonth",
                stack.url().toString(),
                Api.uniqueId());

        assertThat(printed.lines())
                .containsExactly(
                        "VALIDATED",
                        "INVALID OVERLAPS_DISCOUNT",
                        "2 discounts",
                        "40.00 less 9.00 is 31.00",
                        "GOODWILL 5.00",
                        "LOYALTY 4.00");
    }

    private String run(String tool, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as("%s printed:%n%s", tool, Files.readString(output))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output);
    }
}
