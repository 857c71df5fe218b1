package dev.discountdesk.localstack.postgres;

import dev.discountdesk.localstack.DataFolder;
import dev.discountdesk.localstack.StartFailure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Unpacks the PostgreSQL build for this machine from the class path. */
final class Binaries {
    private Binaries() {}

    /** Returns the installation's folder. It is named after the build's content, so an upgrade unpacks anew. */
    static Path unpackInto(Path parent) throws IOException {
        byte[] archive = archive();
        Path home = parent.resolve("server-" + Integer.toHexString(Arrays.hashCode(archive)));
        if (!Files.isDirectory(home)) {
            Path draft = parent.resolve("server.unpacking");
            DataFolder.deleteTree(draft);
            try (var tar = new TarArchiveInputStream(new XZCompressorInputStream(new ByteArrayInputStream(archive)))) {
                for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                    write(entry, tar, draft);
                }
            }
            Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
        }
        return home;
    }

    private static byte[] archive() throws IOException {
        String system = System.getProperty("os.name").startsWith("Mac")
                ? "darwin"
                : System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64";
        try (InputStream in = Binaries.class.getResourceAsStream("/postgres-" + system + "-" + processor + ".txz")) {
            if (in == null) {
                throw new StartFailure("this build has no PostgreSQL for " + system + " on " + processor
                        + "; build it on such a machine");
            }
            return in.readAllBytes();
        }
    }

    private static void write(TarArchiveEntry entry, InputStream content, Path home) throws IOException {
        Path target = home.resolve(entry.getName()).normalize();
        if (!target.startsWith(home)) {
            throw new IOException("The PostgreSQL archive names a file outside itself: " + entry.getName());
        }
        Files.createDirectories(entry.isDirectory() ? target : target.resolveSibling(""));
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
        } else if (entry.isFile()) {
            Files.copy(content, target);
            if (target.startsWith(home.resolve("bin"))) {
                Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
        }
    }
}
