package dev.discountdesk.localstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks {@code --webhook} and {@code --smtp}, and turns them into the variables of notification-service. */
public final class Notifications {
    static final Notifications NONE = new Notifications(Map.of());

    private static final String SECRET = "DISCOUNT_DESK_WEBHOOK_SECRET";
    private static final String ALLOW_HTTP = "DISCOUNT_DESK_WEBHOOK_ALLOW_HTTP";
    private static final String MAIL_ENABLED = "DISCOUNT_DESK_MAIL_ENABLED";
    private static final String MAIL_SINCE_FILE = "mail-since";
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");
    private static final Pattern SECRETS =
            Pattern.compile("whsec_[A-Za-z0-9+/]+={0,2}(\\s+whsec_[A-Za-z0-9+/]+={0,2})?");

    private final Map<String, String> variables;

    private Notifications(Map<String, String> variables) {
        this.variables = variables;
    }

    /** Throws an {@link IllegalArgumentException} that says what is wrong, and quotes neither the secret nor the URL. */
    static Notifications of(@Nullable String webhook, @Nullable String smtp, Map<String, String> environment) {
        Map<String, String> variables = new HashMap<>();
        if (webhook != null) {
            variables.putAll(ofWebhook(webhook, environment));
        }
        if (smtp != null) {
            variables.putAll(ofMail(smtp, environment));
        }
        return variables.isEmpty() ? NONE : new Notifications(variables);
    }

    boolean areWanted() {
        return !variables.isEmpty();
    }

    /** Notes in the folder when mail was switched on, so that orders from a run without it are never mailed. */
    Map<String, String> environment(DataFolder folder) throws IOException {
        Map<String, String> all = new HashMap<>(variables);
        Path since = folder.resolve(MAIL_SINCE_FILE);
        if (all.putIfAbsent(MAIL_ENABLED, "false") == null) {
            Files.deleteIfExists(since);
            return all;
        }
        if (!Files.exists(since)) {
            folder.writePrivate(MAIL_SINCE_FILE, Instant.now() + "\n");
        }
        all.put("DISCOUNT_DESK_MAIL_SINCE", Files.readString(since).strip());
        return all;
    }

    private static Map<String, String> ofWebhook(String text, Map<String, String> environment) {
        URI url = parse(text)
                .filter(found -> "https".equals(found.getScheme()) || "http".equals(found.getScheme()))
                .orElseThrow(() -> new IllegalArgumentException("--webhook needs an https or http URL."));
        String secret = environment.getOrDefault(SECRET, "").strip();
        boolean allowsHttp = Boolean.parseBoolean(environment.get(ALLOW_HTTP));
        require(url.getUserInfo() == null, "--webhook takes no user or password in its URL.");
        require(
                url.getScheme().equals("https") || isLoopback(url) || allowsHttp,
                "--webhook needs https outside loopback, unless " + ALLOW_HTTP + " is true.");
        require(
                SECRETS.matcher(secret).matches(),
                "--webhook needs a secret in " + SECRET
                        + ": whsec_ and base64, as from echo \"whsec_$(openssl rand -base64 32)\".");
        // Named after the URL, so that what waits for one receiver never goes to another.
        String name =
                "hook" + UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 8);
        String prefix = "DISCOUNT_DESK_WEBHOOKS_" + name.toUpperCase(Locale.ROOT);
        return Map.of(
                prefix + "_URL",
                text,
                prefix + "_SECRET",
                secret,
                prefix + "_ALLOW_HTTP",
                Boolean.toString(allowsHttp));
    }

    private static Map<String, String> ofMail(String address, Map<String, String> environment) {
        URI server = parse("smtp://" + address)
                .filter(found -> address.equals(found.getHost() + ":" + found.getPort()))
                .orElseThrow(() -> new IllegalArgumentException("--smtp needs HOST:PORT, such as localhost:1025."));
        return Map.of(
                MAIL_ENABLED,
                "true",
                "QUARKUS_MAILER_HOST",
                server.getHost().replaceAll("[\\[\\]]", ""),
                "QUARKUS_MAILER_PORT",
                Integer.toString(server.getPort()),
                "QUARKUS_MAILER_FROM",
                environment.getOrDefault("QUARKUS_MAILER_FROM", "Discount Desk <discount-desk@localhost>"),
                "QUARKUS_MAILER_START_TLS",
                environment.getOrDefault("QUARKUS_MAILER_START_TLS", isLoopback(server) ? "DISABLED" : "REQUIRED"));
    }

    private static Optional<URI> parse(String text) {
        try {
            return Optional.of(new URI(text))
                    .filter(url -> url.getHost() != null && url.getPort() != 0 && url.getPort() <= 65_535);
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    private static boolean isLoopback(URI url) {
        return LOOPBACK.matcher(url.getHost()).matches();
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }
}
