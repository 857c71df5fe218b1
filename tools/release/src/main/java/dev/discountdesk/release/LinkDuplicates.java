package dev.discountdesk.release;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/**
 * Rewrites a tar file so that each distinct jar is stored once, and its copies are hard links. The services share most
 * of their libraries, and the assembly plugin cannot write links.
 */
public final class LinkDuplicates {
    private LinkDuplicates() {}

    public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
        Path archive = Path.of(args[0]);
        Path draft = archive.resolveSibling(archive.getFileName() + ".linking");
        try (var in = new TarArchiveInputStream(new BufferedInputStream(Files.newInputStream(archive)));
                var out = new TarArchiveOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            out.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
            copy(in, out);
        }
        Files.move(draft, archive, REPLACE_EXISTING);
    }

    private static void copy(TarArchiveInputStream in, TarArchiveOutputStream out)
            throws IOException, NoSuchAlgorithmException {
        MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
        Map<String, String> firstByHash = new HashMap<>();
        for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
            byte[] content = in.readAllBytes();
            String first = entry.isFile() && entry.getName().endsWith(".jar")
                    ? firstByHash.putIfAbsent(HexFormat.of().formatHex(sha256.digest(content)), entry.getName())
                    : null;
            if (first == null) {
                out.putArchiveEntry(entry);
                out.write(content);
            } else {
                out.putArchiveEntry(linkTo(first, entry));
            }
            out.closeArchiveEntry();
        }
    }

    private static TarArchiveEntry linkTo(String first, TarArchiveEntry copy) {
        TarArchiveEntry link = new TarArchiveEntry(copy.getName(), TarConstants.LF_LINK);
        link.setLinkName(first);
        link.setMode(copy.getMode());
        link.setLastModifiedTime(copy.getLastModifiedTime());
        return link;
    }
}
