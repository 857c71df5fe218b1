package dev.discountdesk.systemtests.support;

import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Folder chores. */
public final class Folders {
    private Folders() {}

    /** Deletes a folder with all that is in it, without following links. */
    public static void delete(Path folder) {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> paths = Unchecked.get(() -> Files.walk(folder))) {
            paths.sorted(Comparator.reverseOrder()).forEach(path -> Unchecked.run(() -> Files.deleteIfExists(path)));
        }
    }
}
