package dev.discountdesk.benchmark.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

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
}
