package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;

/** The least of an OIDC issuer: discovery, one key, and client credentials for the services. */
public final class Issuer {
    /** Short, so that the services have to sign in again within a test run. */
    private static final int SERVICE_TOKEN_SECONDS = 25;

    private final RsaJsonWebKey key = newKey();
    private final Map<String, Integer> signIns = new ConcurrentHashMap<>();
    private final Map<String, String> clientSecrets = new ConcurrentHashMap<>();
    private final Map<String, String> tokens = new ConcurrentHashMap<>();
    private final Set<String> issued = ConcurrentHashMap.newKeySet();
    private final Set<String> toSpoil = ConcurrentHashMap.newKeySet();
    private final HttpServer server;
    private volatile boolean isAway;

    public Issuer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        JsonNode discovery = Json.object()
                .put("issuer", url())
                .put("jwks_uri", url() + "/keys")
                .put("token_endpoint", url() + "/token")
                .put("authorization_endpoint", url() + "/authorize")
                .put("end_session_endpoint", url() + "/sign-out");
        server.createContext("/.well-known/openid-configuration", call -> answer(call, 200, discovery.toString()));
        server.createContext("/keys", call -> answer(call, 200, new JsonWebKeySet(key).toJson()));
        server.createContext("/token", this::signInService);
        server.start();
    }

    /** Every key has the same id, so that only its signatures tell it from another. */
    public static RsaJsonWebKey newKey() {
        RsaJsonWebKey key = Unchecked.get(() -> RsaJwkGenerator.generateJwk(2048));
        key.setKeyId("signing-key");
        return key;
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Returns the client's secret. */
    public String register(String clientId) {
        return clientSecrets.computeIfAbsent(
                clientId, unused -> UUID.randomUUID().toString());
    }

    public Set<String> issuedTokens() {
        return issued;
    }

    /** The claims of a good token, for a test to spoil. */
    public JwtClaims claims(String name, String... roles) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(url());
        claims.setAudience("discount-desk");
        claims.setSubject("id-of-" + name);
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(60);
        claims.setClaim("preferred_username", name);
        claims.setStringListClaim("groups", roles);
        return claims;
    }

    /** The same token for the same person and roles, since signing is slow. */
    public String token(String name, String... roles) {
        return tokens.computeIfAbsent(name + List.of(roles), unused -> sign(claims(name, roles)));
    }

    public String sign(JwtClaims claims) {
        return sign(claims, key);
    }

    public String sign(JwtClaims claims, RsaJsonWebKey signer) {
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        signature.setKeyIdHeaderValue(signer.getKeyId());
        signature.setKey(signer.getPrivateKey());
        String token = Unchecked.get(signature::getCompactSerialization);
        issued.add(token);
        return token;
    }

    /** That token is said to last for a day, and every service refuses it. */
    public void spoilNextTokenOf(String clientId) {
        toSpoil.add(clientId);
    }

    public int signInsOf(String clientId) {
        return signIns.getOrDefault(clientId, 0);
    }

    /** Meanwhile it hangs up on every caller. */
    public void whileAway(Runnable work) {
        isAway = true;
        try {
            work.run();
        } finally {
            isAway = false;
        }
    }

    public void stop() {
        server.stop(0);
    }

    private void signInService(HttpExchange call) throws IOException {
        String basic = Objects.toString(call.getRequestHeaders().getFirst("Authorization"), "");
        String[] client = new String(Base64.getDecoder().decode(basic.replace("Basic ", "")), UTF_8).split(":", 2);
        if (client.length == 2 && client[1].equals(clientSecrets.get(client[0]))) {
            JwtClaims claims = claims(client[0], client[0]);
            claims.setExpirationTimeMinutesInTheFuture(SERVICE_TOKEN_SECONDS / 60f);
            signIns.merge(client[0], 1, Integer::sum);
            boolean isSpoilt = toSpoil.remove(client[0]);
            if (isSpoilt) {
                claims.setAudience("another-product");
            }
            JsonNode grant = Json.object()
                    .put("access_token", sign(claims))
                    .put("token_type", "Bearer")
                    .put("expires_in", isSpoilt ? Duration.ofDays(1).toSeconds() : SERVICE_TOKEN_SECONDS);
            answer(call, 200, grant.toString());
        } else {
            answer(call, 401, Json.object().put("error", "invalid_client").toString());
        }
    }

    private void answer(HttpExchange call, int status, String json) throws IOException {
        try (call) {
            if (isAway) {
                return;
            }
            byte[] body = json.getBytes(UTF_8);
            call.getResponseHeaders().add("Content-Type", "application/json");
            call.sendResponseHeaders(status, body.length);
            call.getResponseBody().write(body);
        }
    }
}
