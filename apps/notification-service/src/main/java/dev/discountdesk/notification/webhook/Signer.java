package dev.discountdesk.notification.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Makes the {@code webhook-signature} of Standard Webhooks: one signature for each secret. */
final class Signer {
    /** The least that Standard Webhooks advises. */
    static final int ADVISED_BYTES = 24;

    private static final String ALGORITHM = "HmacSHA256";
    private static final String PREFIX = "whsec_";
    private static final Pattern SECRET =
            Pattern.compile(PREFIX + "(?=.)([A-Za-z0-9+/]{4}){0,64}([A-Za-z0-9+/]{2}(==)?|[A-Za-z0-9+/]{3}=?)?");

    private final List<SecretKeySpec> keys;

    Signer(String secrets) {
        List<String> each = List.of(secrets.strip().split("\\s+", -1));
        if (each.size() > 2 || !each.stream().allMatch(SECRET.asMatchPredicate())) {
            throw new IllegalArgumentException(
                    "its secret must be whsec_ and base64, or two such with a space between them");
        }
        keys = each.stream()
                .map(secret ->
                        new SecretKeySpec(Base64.getDecoder().decode(secret.substring(PREFIX.length())), ALGORITHM))
                .toList();
    }

    boolean hasShortSecret() {
        return keys.stream().anyMatch(key -> key.getEncoded().length < ADVISED_BYTES);
    }

    String sign(String id, long timestamp, String body) {
        byte[] content = (id + "." + timestamp + "." + body).getBytes(UTF_8);
        return keys.stream()
                .map(key -> "v1," + Base64.getEncoder().encodeToString(mac(key, content)))
                .collect(Collectors.joining(" "));
    }

    private static byte[] mac(SecretKeySpec key, byte[] content) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return mac.doFinal(content);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has " + ALGORITHM, e);
        }
    }
}
