package dev.discountdesk.localstack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder of {@code --data}, which one launcher at a time may use. */
public final class DataFolder implements AutoCloseable {
    private static final long LOG_BYTES_KEPT = 20L << 20;

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** The operating system frees the lock when this process ends, however it ends. */
    public static DataFolder lock(Path root) {
        try {
            Files.createDirectories(root);
            var lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new StartFailure("The data folder " + root
                        + " is in use by another Discount Desk. Stop that one, or choose another folder with --data.");
            }
            DataFolder folder = new DataFolder(root, lock);
            folder.privateFolder("logs");
            deleteTree(root.resolve("hold"));
            folder.privateFolder("hold");
            return folder;
        } catch (IOException e) {
            throw new StartFailure("The data folder " + root + " cannot be created or written (" + e + ").", e);
        }
    }

    public Path root() {
        return root;
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    public Path privateFolder(String name) throws IOException {
        Path folder = root.resolve(name);
        return Files.isDirectory(folder)
                ? folder
                : Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Replaces a file in one step, with mode 600: a reader sees the old content or the new. */
    public void writePrivate(String name, String content) throws IOException {
        Path draft = Files.createTempFile(root, name, ".tmp");
        Files.writeString(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Whether somebody has asked, with a file in {@code hold/}, that this program stay down. */
    public boolean isHeld(String name) {
        return Files.exists(root.resolve("hold").resolve(name));
    }

    /** The checkout or release to which a link in {@code builds/} points, for a replica that is to run another build. */
    public Optional<Path> otherBuildOf(String label) {
        return Optional.of(root.resolve("builds").resolve(label))
                .filter(link -> Files.exists(link, LinkOption.NOFOLLOW_LINKS));
    }

    public Path log(String label) {
        return root.resolve("logs").resolve(label + ".log");
    }

    /** Sets a long log aside, in place of the one set aside before. */
    public void rotateLog(String label) throws IOException {
        Path log = log(label);
        if (Files.exists(log) && Files.size(log) > LOG_BYTES_KEPT) {
            Files.move(log, log.resolveSibling(label + ".log.old"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    public static void deleteTree(Path top) throws IOException {
        if (Files.exists(top)) {
            try (Stream<Path> paths = Files.walk(top)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
