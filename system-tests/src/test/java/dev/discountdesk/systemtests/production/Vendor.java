package dev.discountdesk.systemtests.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How an issuer differs from Keycloak, by its vendor's documents. Each gives a refresh token only for offline_access. */
enum Vendor {
    /** The scope chooses the API, whose audience is a GUID. */
    ENTRA_ID("/tenant/v2.0", "6e74172b-be56-4843-9ff4-e66a39bb12e3", "roles", "azp", "api://discount-desk/.default"),
    /** The parameter {@code audience} chooses the API. Roles come under a URL, and the issuer ends in a slash. */
    AUTH0("/", "https://desk.example.com/api", "https://desk.example.com/roles", "azp", null),
    /** Client credentials need a scope, and the client is in {@code cid}. */
    OKTA("/oauth2/default", "api://default", "groups", "cid", "discount-desk");

    final String path;
    final String audience;
    final String rolesClaim;
    final String clientClaim;
    final @Nullable String scope;

    Vendor(String path, String audience, String rolesClaim, String clientClaim, @Nullable String scope) {
        this.path = path;
        this.audience = audience;
        this.rolesClaim = rolesClaim;
        this.clientClaim = clientClaim;
        this.scope = scope;
    }

    /** All three generate their client ids. */
    static String clientIdOf(String application) {
        return UUID.nameUUIDFromBytes(application.getBytes(UTF_8)).toString();
    }

    /** The four settings, as the recipe in the manual gives them. */
    Map<String, String> settings() {
        return Map.of(
                "DISCOUNT_DESK_OIDC_AUDIENCE",
                audience,
                "DISCOUNT_DESK_OIDC_ROLES_CLAIM",
                rolesClaim,
                "DISCOUNT_DESK_OIDC_SCOPE",
                scope == null ? "" : scope,
                "DISCOUNT_DESK_OIDC_CLIENTS",
                Production.DEPLOYED.stream()
                        .map(application -> application + "=" + clientIdOf(application))
                        .collect(Collectors.joining(",")));
    }

    /** Whether a request with these parameters gets a token for the product's API. */
    boolean isForTheApi(Map<String, String> request) {
        return scope == null ? audience.equals(request.get("audience")) : asksFor(scope, request);
    }

    static boolean asksFor(String scope, Map<String, String> request) {
        return List.of(request.getOrDefault("scope", "").split(" ")).contains(scope);
    }
}
