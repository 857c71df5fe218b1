package dev.discountdesk.console.security;

import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads the {@code groups} of an access token, since an issuer need not repeat them in the ID token. The signature is
 * left to the API: the console only hides things by them.
 */
final class TokenGroups {

    private TokenGroups() {}

    static Set<String> of(String accessToken) {
        String[] parts = accessToken.split("\\.", -1);
        if (parts.length != 3) {
            return Set.of();
        }
        try {
            Object groups = new JsonObject(new String(Base64.getUrlDecoder().decode(parts[1]), StandardCharsets.UTF_8))
                    .getValue("groups");
            return groups instanceof JsonArray names
                    ? names.stream().map(String::valueOf).collect(Collectors.toSet())
                    : Set.of();
        } catch (IllegalArgumentException | DecodeException opaque) {
            return Set.of();
        }
    }
}
