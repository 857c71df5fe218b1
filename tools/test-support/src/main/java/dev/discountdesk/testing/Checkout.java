package dev.discountdesk.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The working copy under test. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        return Path.of(System.getProperty("checkout", "..")).toAbsolutePath().normalize();
    }

    public static Path resolve(String relative) {
        return root().resolve(relative);
    }

    /** The folder of an application or a library. */
    public static Path module(String name) {
        Path app = resolve("apps/" + name);
        return Files.isDirectory(app) ? app : resolve(name);
    }
}
