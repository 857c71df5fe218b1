package dev.discountdesk.notification.webhook;

import dev.discountdesk.notification.domain.Destination;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A checked webhook. No message about it shows its secrets or its URL, which may hold a token. */
record Webhook(String name, URI url, Signer signer, Set<String> types) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]{0,31}");
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");
    static final List<String> EVENT_TYPES = List.of(
            "OrderValidated",
            "OrderInvalidated",
            "OrderDeclined",
            "DiscountGranted",
            "DiscountEnded",
            "ClientErased",
            "BillCycleLocked",
            "BillCycleVoided");

    static Webhook of(String name, WebhookSettings.Entry settings) {
        try {
            require(NAME.matcher(name).matches(), "its name must be a letter and up to 31 letters or digits");
            require(!name.equals(Destination.MAIL), "that name is taken by the mail server");
            Set<String> types = settings.types().orElse(Set.of()).stream()
                    .map(String::strip)
                    .collect(Collectors.toSet());
            types.forEach(
                    type -> require(EVENT_TYPES.contains(type), "its type " + type + " is none of " + EVENT_TYPES));
            return new Webhook(name, url(settings), new Signer(settings.secret()), types);
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException(
                    "The webhook " + name + " cannot be used: " + fault.getMessage() + ".", fault);
        }
    }

    private static URI url(WebhookSettings.Entry settings) {
        URI url = parse(settings.url()).orElseThrow(() -> new IllegalArgumentException("its URL is malformed"));
        boolean isHttps = "https".equals(url.getScheme());
        require(url.getHost() != null && (isHttps || "http".equals(url.getScheme())), "it needs an https or http URL");
        require(url.getPort() != 0 && url.getPort() <= 65_535, "its port must be from 1 to 65535");
        require(url.getUserInfo() == null, "its URL must hold no user or password");
        require(
                isHttps
                        || settings.allowHttp()
                        || LOOPBACK.matcher(url.getHost()).matches(),
                "outside loopback it needs https, unless its allow-http is true");
        return url;
    }

    private static Optional<URI> parse(String text) {
        try {
            return Optional.of(new URI(text));
        } catch (URISyntaxException quotesTheUrl) {
            return Optional.empty();
        }
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }
}
