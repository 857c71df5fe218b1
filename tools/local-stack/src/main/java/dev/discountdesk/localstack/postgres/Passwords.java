package dev.discountdesk.localstack.postgres;

import dev.discountdesk.localstack.DataFolder;
import dev.discountdesk.localstack.StartFailure;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/** One generated password a role, kept in the data folder for its owner's eyes only. */
final class Passwords {
    private static final String FILE = "passwords.properties";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Properties byRole = new Properties();

    /** Adds those that the file lacks, as when a service runs on this data folder for the first time. */
    Passwords(DataFolder folder, List<String> roles, boolean databaseExists) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file) && databaseExists) {
            throw new StartFailure(file + " is missing, and the database beside it opens only with its passwords.");
        }
        String stored = Files.exists(file) ? Files.readString(file) : "";
        byRole.load(new StringReader(stored));
        String added = roles.stream()
                .filter(role -> !byRole.containsKey(role))
                .map(role -> role + "=" + generate() + "\n")
                .collect(Collectors.joining());
        if (!added.isEmpty()) {
            folder.writePrivate(FILE, (stored.strip() + "\n" + added).stripLeading());
            byRole.load(new StringReader(added));
        }
    }

    String of(String role) {
        String password = byRole.getProperty(role);
        if (password == null) {
            throw new StartFailure(FILE + " in the data folder has no password for the role " + role + ".");
        }
        return password;
    }

    private static String generate() {
        byte[] bytes = new byte[20];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
