package dev.discountdesk.systemtests.production;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The addresses on which a process listens for TCP, as Linux lists them. */
final class Listeners {
    private static final String LISTEN = "0A";

    private Listeners() {}

    static List<InetAddress> of(long pid) throws IOException {
        Path process = Path.of("/proc/" + pid);
        Set<String> open = openFilesOf(process);
        List<InetAddress> addresses = new ArrayList<>();
        for (Path table : List.of(process.resolve("net/tcp"), process.resolve("net/tcp6"))) {
            for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                String[] fields = line.trim().split("\\s+");
                if (fields[3].equals(LISTEN) && open.contains("socket:[" + fields[9] + "]")) {
                    addresses.add(addressOf(fields[1].split(":")[0]));
                }
            }
        }
        return addresses;
    }

    private static Set<String> openFilesOf(Path process) throws IOException {
        Set<String> targets = new HashSet<>();
        try (var descriptors = Files.newDirectoryStream(process.resolve("fd"))) {
            for (Path descriptor : descriptors) {
                try {
                    targets.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    continue;
                }
            }
        }
        return targets;
    }

    /** Written as 32-bit words in the machine's byte order. */
    private static InetAddress addressOf(String hex) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(hex.length() / 2).order(ByteOrder.nativeOrder());
        for (int at = 0; at < hex.length(); at += 8) {
            bytes.putInt(Integer.parseUnsignedInt(hex, at, at + 8, 16));
        }
        return InetAddress.getByAddress(bytes.array());
    }
}
