package dev.discountdesk.benchmark.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The SQL files among this module's resources. */
public final class Script {
    private Script() {}

    public static String read(String name) {
        try (InputStream in = requireNonNull(Script.class.getResourceAsStream("/" + name + ".sql"), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The SQL of a service's migrations, oldest first. */
    public static List<String> migrations(Path home, String service) throws IOException {
        List<String> scripts = new ArrayList<>();
        try (Stream<Path> files = Files.list(home.resolve(service + "-service/src/main/resources/db/migration"))) {
            for (Path file :
                    files.sorted(Comparator.comparingInt(Script::version)).toList()) {
                scripts.add(Files.readString(file));
            }
        }
        return scripts;
    }

    private static int version(Path migration) {
        return Integer.parseInt(migration.getFileName().toString().replaceFirst("V(\\d+)__.*", "$1"));
    }
}
